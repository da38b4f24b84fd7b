package org.hyperstat.topic.arch;

import java.util.stream.Stream;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Text;

/** The powers of sin φ and cos φ that occur in the moments of a circular arc and in their products. */
enum Elementary {
    ONE(0, 0, "1", "φ"),
    SIN(1, 0, "\\text{sin} φ", "−\\text{cos} φ"),
    COS(0, 1, "\\text{cos} φ", "\\text{sin} φ"),
    SIN_SQUARED(2, 0, "\\text{sin}^2 φ", "(φ − \\text{sin} φ \\text{cos} φ)/2"),
    COS_SQUARED(0, 2, "\\text{cos}^2 φ", "(φ + \\text{sin} φ \\text{cos} φ)/2"),
    SIN_COS(1, 1, "\\text{sin} φ \\text{cos} φ", "(\\text{sin}^2 φ)/2"),
    SIN_CUBED(3, 0, "\\text{sin}^3 φ", "(\\text{cos}^3 φ)/3 − \\text{cos} φ"),
    SIN_SQUARED_COS(2, 1, "\\text{sin}^2 φ \\text{cos} φ", "(\\text{sin}^3 φ)/3");

    private final int sines;
    private final int cosines;
    private final String written;
    private final String antiderivative;

    Elementary(int sines, int cosines, String written, String antiderivative) {
        this.sines = sines;
        this.cosines = cosines;
        this.written = written;
        this.antiderivative = antiderivative;
    }

    /** The formulas of the integrals that are not known by heart. */
    static Text formulas() {
        return Text.join(
                "; ",
                Stream.of(values())
                        .filter(power -> power.sines + power.cosines > 1)
                        .map(power -> Text.math("∫ " + power.written + " \\text{d}φ = " + power.antiderivative))
                        .toList());
    }

    String written() {
        return written;
    }

    double at(double angle) {
        return Math.pow(Math.sin(angle), sines) * Math.pow(Math.cos(angle), cosines);
    }

    Elementary times(Elementary other) {
        return Stream.of(values())
                .filter(product -> product.sines == sines + other.sines && product.cosines == cosines + other.cosines)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no formula for " + this + " times " + other));
    }

    /** With the weight 1 − taper · sin² φ. */
    double integral(double from, double to, double taper) {
        return Value.of(integral(sines, from, to) - taper * integral(sines + 2, from, to))
                .key();
    }

    /** Of this function with another power of the sine. */
    private double integral(int power, double from, double to) {
        return antiderivative(power, cosines, to) - antiderivative(power, cosines, from);
    }

    /** By the reduction formulas, for at most two cosines. */
    private static double antiderivative(int sines, int cosines, double angle) {
        if (cosines == 2) {
            return antiderivative(sines, 0, angle) - antiderivative(sines + 2, 0, angle);
        }
        if (cosines == 1) {
            return Math.pow(Math.sin(angle), sines + 1) / (sines + 1);
        }
        if (sines < 2) {
            return sines == 0 ? angle : -Math.cos(angle);
        }
        return ((sines - 1) * antiderivative(sines - 2, 0, angle)
                        - Math.pow(Math.sin(angle), sines - 1) * Math.cos(angle))
                / sines;
    }
}
