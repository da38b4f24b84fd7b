package org.hyperstat.solver.force;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Text;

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
            throw new StructureException(SolverFaults.text("mechanism.strainless", moving(structure, mechanism)));
        }
        throw new StructureException(explain(structure, choice.redundants(), primary), "redundants");
    }

    /** A valid choice, of member-end moments as far as possible. There are as many as the degree, also in a mechanism. */
    public static List<Redundant> automaticRedundants(Structure structure) {
        return Choice.automatic(new Equilibrium(structure)).redundants();
    }

    static void checkSize(Structure structure) {
        if (!accepts(structure)) {
            throw new StructureException(SolverFaults.text(
                    "size",
                    MAX_MEMBERS,
                    MAX_LOADS,
                    structure.members().size(),
                    structure.loads().size()));
        }
    }

    private static Text explain(Structure structure, List<Redundant> redundants, PrimarySystem primary) {
        if (primary instanceof PrimarySystem.Impossible impossible) {
            return SolverFaults.text(
                    "redundants.idle",
                    impossible.redundant(),
                    switch (impossible.reason()) {
                        case REPEATED -> SolverFaults.text("redundants.repeated");
                        case ALREADY_RELEASED -> SolverFaults.text("redundants.released");
                        case NOT_EXISTING -> SolverFaults.text("redundants.notExisting");
                    });
        }
        if (primary instanceof PrimarySystem.StillIndeterminate still) {
            return SolverFaults.text(
                    "redundants.few", redundants, redundants.size() + still.remaining(), still.remaining());
        }
        PrimarySystem.Movable movable = (PrimarySystem.Movable) primary;
        int degree = PrimarySystem.of(structure, List.of()) instanceof PrimarySystem.StillIndeterminate all
                ? all.remaining()
                : 0;
        return SolverFaults.text(
                "redundants.movable",
                redundants,
                moving(structure, movable),
                degree < redundants.size() ? SolverFaults.text("redundants.degree", degree) : Text.EMPTY);
    }

    private static Text moving(Structure structure, PrimarySystem.Movable mechanism) {
        Motion motion = mechanism.motions().get(0);
        List<String> members = structure.members().stream()
                .map(Member::name)
                .filter(name -> moves(motion, name))
                .toList();
        if (members.isEmpty()) {
            return SolverFaults.text("mechanism.piece");
        }
        String named = String.join(", ", members.subList(0, Math.min(MAX_NAMES, members.size())));
        return members.size() > MAX_NAMES
                ? SolverFaults.text("mechanism.more", named, members.size() - MAX_NAMES)
                : Text.literal(named);
    }

    private static boolean moves(Motion motion, String member) {
        return Stream.of(Place.START, Place.END)
                .anyMatch(end -> motion.onMember(member, end).length() > 0 || motion.rotation(member, end) != 0);
    }
}
