package org.hyperstat.quantity;

import java.util.Arrays;
import java.util.Optional;

/** What is measured at a node or a section. Forces and displacements at nodes are in global axes. */
public enum Component {
    FX("Fx"),
    FY("Fy"),
    /** At a node the reaction couple, counter-clockwise; at a section the bending moment. */
    M("M"),
    N("N"),
    V("V"),
    UX("ux"),
    UY("uy"),
    R("r"),
    // The rest belong to grillages and space structures.
    FZ("Fz"),
    MX("Mx"),
    MY("My"),
    T("T"),
    UZ("uz"),
    RX("rx"),
    RY("ry");

    private final String written;

    Component(String written) {
        this.written = written;
    }

    public static Optional<Component> named(String written) {
        return Arrays.stream(values()).filter(c -> c.written.equals(written)).findFirst();
    }

    public boolean isDisplacement() {
        return switch (this) {
            case UX, UY, R, UZ, RX, RY -> true;
            default -> false;
        };
    }

    public boolean isSectionForce() {
        return switch (this) {
            case N, V, M, T -> true;
            default -> false;
        };
    }

    public boolean isReaction() {
        return switch (this) {
            case FX, FY, M, FZ, MX, MY -> true;
            default -> false;
        };
    }

    /** Whether this is a moment or a rotation, as against a force or a translation. */
    public boolean isRotational() {
        return switch (this) {
            case M, MX, MY, T, R, RX, RY -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return written;
    }
}
