package org.hyperstat.solver.force;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Motion;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;

/** Solves a plane structure by the force method. */
public final class ForceMethod {
    /** The equations are dense, so their cost grows with the cube of the size. */
    public static final int MAX_MEMBERS = 200;

    public static final int MAX_LOADS = 2000;

    private static final int MAX_NAMES = 8;

    private ForceMethod() {}

    /** Whether the structure is within {@link #MAX_MEMBERS} and {@link #MAX_LOADS}. */
    public static boolean accepts(Structure structure) {
        return structure.members().size() <= MAX_MEMBERS && structure.loads().size() <= MAX_LOADS;
    }

    /**
     * Solves with the structure's redundants, or with automatic ones if it has none.
     *
     * @throws StructureException for a mechanism, an invalid choice, or forces that rigid members leave without a value
     */
    public static ForceSolution solve(Structure structure) {
        return solve(structure, structure.redundants());
    }

    /** Solves with these redundants in place of the structure's, or with automatic ones if the list is empty. */
    public static ForceSolution solve(Structure structure, List<Redundant> redundants) {
        Equilibrium equilibrium = new Equilibrium(structure);
        boolean automatic = redundants.isEmpty() && equilibrium.unknowns() > equilibrium.equations();
        Choice choice = automatic ? Choice.automatic(equilibrium) : new Choice(equilibrium, redundants);
        PrimarySystem primary = choice.examine();
        if (primary instanceof PrimarySystem.Determinate) {
            return ForceSolution.of(choice);
        }
        if (new Choice(equilibrium, List.of()).examine() instanceof PrimarySystem.Movable mechanism) {
            throw new StructureException(
                    "the structure is a mechanism: " + moving(structure, mechanism) + " can move without strain");
        }
        throw new StructureException(explain(structure, choice.redundants(), primary), "redundants");
    }

    /** A valid choice, of member-end moments as far as possible. There are as many as the degree, also in a mechanism. */
    public static List<Redundant> automaticRedundants(Structure structure) {
        return Choice.automatic(new Equilibrium(structure)).redundants();
    }

    static void checkSize(Structure structure) {
        if (!accepts(structure)) {
            throw new StructureException("the force method takes at most " + MAX_MEMBERS
                    + " members and " + MAX_LOADS + " loads; this structure has "
                    + structure.members().size() + " and "
                    + structure.loads().size());
        }
    }

    private static String explain(Structure structure, List<Redundant> redundants, PrimarySystem primary) {
        if (primary instanceof PrimarySystem.Impossible impossible) {
            return "the redundant " + impossible.redundant() + " releases nothing: "
                    + switch (impossible.reason()) {
                        case REPEATED -> "the redundants before it have released that constraint";
                        case ALREADY_RELEASED -> "the structure is already released there";
                        case NOT_EXISTING -> "the structure has no such reaction or section";
                    };
        }
        if (primary instanceof PrimarySystem.StillIndeterminate still) {
            return "the redundants " + redundants + " leave the primary system statically indeterminate: the degree is "
                    + (redundants.size() + still.remaining()) + ", so release " + still.remaining() + " more";
        }
        PrimarySystem.Movable movable = (PrimarySystem.Movable) primary;
        int degree = PrimarySystem.of(structure, List.of()) instanceof PrimarySystem.StillIndeterminate all
                ? all.remaining()
                : 0;
        return "the redundants " + redundants + " make the primary system a mechanism: " + moving(structure, movable)
                + " can move without strain" + (degree < redundants.size() ? "; the degree is only " + degree : "");
    }

    private static String moving(Structure structure, PrimarySystem.Movable mechanism) {
        Motion motion = mechanism.motions().get(0);
        List<String> members = structure.members().stream()
                .map(Member::name)
                .filter(name -> moves(motion, name))
                .toList();
        if (members.isEmpty()) {
            return "a node or a piece between two cuts";
        }
        String named = String.join(", ", members.subList(0, Math.min(MAX_NAMES, members.size())));
        return members.size() > MAX_NAMES ? named + " and " + (members.size() - MAX_NAMES) + " more members" : named;
    }

    private static boolean moves(Motion motion, String member) {
        return Stream.of(Place.START, Place.END)
                .anyMatch(end -> motion.onMember(member, end).length() > 0 || motion.rotation(member, end) != 0);
    }
}
