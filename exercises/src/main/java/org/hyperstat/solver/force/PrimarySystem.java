package org.hyperstat.solver.force;

import java.util.List;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Motion;
import org.hyperstat.structure.Structure;

/**
 * What is left of a structure when some of its constraints are released.
 *
 * <p>A reaction is meant in global axes, also at a turned support. At an inclined roller {@code B.Fx} and {@code B.Fy}
 * both release its one reaction, and differ only in which component is called X.
 */
public sealed interface PrimarySystem {
    /**
     * Examines a choice of redundants. A bad choice is a result, not an exception.
     *
     * @throws StructureException only if the structure is too large for the force method
     */
    static PrimarySystem of(Structure structure, List<Redundant> redundants) {
        return new Choice(new Equilibrium(structure), redundants).examine();
    }

    /** Statically determinate and stable: the force method can use it. */
    record Determinate(List<Redundant> redundants) implements PrimarySystem {}

    /** Stable, but {@code remaining} more constraints must be released. */
    record StillIndeterminate(int remaining) implements PrimarySystem {}

    /** A mechanism, with its independent motions. Other parts of it may still be indeterminate. */
    record Movable(List<Motion> motions) implements PrimarySystem {}

    /** The first redundant of the choice that releases nothing. */
    record Impossible(Reason reason, Redundant redundant) implements PrimarySystem {}

    /** Why a redundant releases nothing. */
    enum Reason {
        /** Earlier redundants have released it, as they have the last moment at a joint. */
        REPEATED,
        /** The structure has a hinge or release there, or nothing else passes a moment to that node. */
        ALREADY_RELEASED,
        /** The structure has no such reaction, member or place. */
        NOT_EXISTING
    }
}
