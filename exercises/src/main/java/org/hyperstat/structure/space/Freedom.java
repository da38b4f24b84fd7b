package org.hyperstat.structure.space;

import java.util.Locale;
import java.util.Set;

/** One of the six ways to move: in global axes at a support, in the member's own axes at a release. */
public enum Freedom {
    UX("N", Vector.X),
    UY("Vy", Vector.Y),
    UZ("Vz", Vector.Z),
    RX("T", Vector.X),
    RY("My", Vector.Y),
    RZ("Mz", Vector.Z);

    public static final Set<Freedom> TRANSLATIONS = Set.of(UX, UY, UZ);
    public static final Set<Freedom> ROTATIONS = Set.of(RX, RY, RZ);

    private final String sectionForce;

    @SuppressWarnings("ImmutableEnumChecker") // A record of doubles.
    private final Vector axis;

    Freedom(String sectionForce, Vector axis) {
        this.sectionForce = sectionForce;
        this.axis = axis;
    }

    /** The name of the section force that a member end loses when it is free to move this way. */
    public String sectionForce() {
        return sectionForce;
    }

    public Vector axis() {
        return axis;
    }

    public boolean isRotation() {
        return ROTATIONS.contains(this);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
