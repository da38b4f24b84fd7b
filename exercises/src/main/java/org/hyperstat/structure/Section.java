package org.hyperstat.structure;

/** The stiffnesses of a cross-section. {@link #RIGID} is infinite, so that its flexibility is exactly zero. */
public record Section(double ei, double ea, double gas) {
    public static final double RIGID = Double.POSITIVE_INFINITY;

    /** The usual assumption of hand calculation: no axial and no shear strain. */
    public static Section bending(double ei) {
        return new Section(ei, RIGID, RIGID);
    }

    /** The section of a bar that carries no load across it. */
    public static Section axial(double ea) {
        return new Section(RIGID, ea, RIGID);
    }

    public Section withEa(double stiffness) {
        return new Section(ei, stiffness, gas);
    }

    public Section withGas(double stiffness) {
        return new Section(ei, ea, stiffness);
    }

    /** Every stiffness multiplied by one factor. */
    public Section times(double factor) {
        return new Section(ei * factor, ea * factor, gas * factor);
    }
}
