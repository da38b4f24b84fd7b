package org.hyperstat.structure;

/** The shape of a member over its chord. The rise is positive to the left of the member's direction. */
public record Axis(Shape shape, double rise) {
    public static final Axis STRAIGHT = new Axis(Shape.STRAIGHT, 0);

    /** An arc is circular, and at most a semicircle. */
    public enum Shape {
        STRAIGHT,
        ARC,
        PARABOLA
    }

    public static Axis arc(double rise) {
        return rise == 0 ? STRAIGHT : new Axis(Shape.ARC, rise);
    }

    public static Axis parabola(double rise) {
        return rise == 0 ? STRAIGHT : new Axis(Shape.PARABOLA, rise);
    }

    public boolean isStraight() {
        return shape == Shape.STRAIGHT;
    }

    /** The radius of an arc over that chord. */
    public double radius(double chord) {
        return (chord * chord / 4 + rise * rise) / (2 * Math.abs(rise));
    }

    /** How far the axis lies to the left of the chord at the distance s. */
    double offset(double s, double chord) {
        return switch (shape) {
            case STRAIGHT -> 0;
            case PARABOLA -> 4 * rise * s * (chord - s) / (chord * chord);
            case ARC -> Math.signum(rise) * (aboveCentre(s, chord) - aboveCentre(0, chord));
        };
    }

    /** The unit tangent at the distance s, as its parts along the chord and to the left of it. */
    Point tangent(double s, double chord) {
        return switch (shape) {
            case STRAIGHT -> new Point(1, 0);
            case PARABOLA -> new Point(1, 4 * rise * (chord - 2 * s) / (chord * chord)).unit();
            case ARC -> new Point(aboveCentre(s, chord), Math.signum(rise) * (chord / 2 - s)).unit();
        };
    }

    private double aboveCentre(double s, double chord) {
        // This form of R² − (s − l/2)² keeps its digits at the ends of a semicircle.
        double chordAboveCentre = radius(chord) - Math.abs(rise);
        return Math.sqrt(Math.max(0, chordAboveCentre * chordAboveCentre + s * (chord - s)));
    }
}
