package org.hyperstat.topic.pulsating;

import org.hyperstat.text.Figures;

/**
 * A steel section, with its values for the axis about which it bends.
 *
 * @param area in cm²
 * @param inertia the second moment of area, in cm⁴
 * @param modulus the elastic section modulus, in cm³
 */
record Profile(String name, Bent bent, double area, double inertia, double modulus) {
    /** In kg/m for each cm² of the section. */
    private static final double DENSITY = 0.785;

    /** About which axis a section bends. */
    enum Bent {
        STRONG,
        WEAK,
        ROUND
    }

    /** A circular tube, from its diameter and wall in mm; rounded as a table of sections is. */
    static Profile tube(int diameter, int wall) {
        double outer = diameter / 20.0;
        double inner = outer - wall / 10.0;
        double area = Math.PI * (outer * outer - inner * inner);
        double inertia = area * (outer * outer + inner * inner) / 4;
        return new Profile(diameter + " × " + wall, Bent.ROUND, tabled(area), tabled(inertia), tabled(inertia / outer));
    }

    /** In kg/m. */
    double mass() {
        return DENSITY * area;
    }

    /** In m. */
    double radiusOfGyration() {
        return Math.sqrt(inertia / area) / 100;
    }

    private static double tabled(double value) {
        return Figures.rounded(value, 3).doubleValue();
    }
}
