package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.force.PrimarySystem.Reason;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.jspecify.annotations.Nullable;

/** A choice of redundants for a structure, and what releasing them does to it. */
final class Choice {
    /** Moments are preferred: their unit states stay local, which keeps the equations well conditioned. */
    private static final double WEIGHT_OF_N = 1e-2;

    private static final double WEIGHT_OF_V = 1e-3;

    private final Equilibrium equilibrium;
    private final List<Redundant> redundants;
    private @Nullable Statics statics;

    Choice(Equilibrium equilibrium, List<Redundant> redundants) {
        this.equilibrium = equilibrium;
        this.redundants = List.copyOf(redundants);
    }

    /** As many section forces at member ends as there are states of self-stress, and independent in them. */
    static Choice automatic(Equilibrium equilibrium) {
        List<double[]> selfStresses = new Rank(equilibrium.matrix(List.of())).nullSpace();
        List<Quantity.Local> candidates = new ArrayList<>();
        for (Member member : equilibrium.structure().members()) {
            for (Component force : Span.SECTION_FORCES) {
                candidates.add(Quantity.atSection(member.name(), force, Place.START));
            }
            candidates.add(Quantity.atSection(member.name(), Component.M, Place.END));
        }
        DMatrixRMaj values = new DMatrixRMaj(selfStresses.size(), candidates.size());
        for (int column = 0; column < candidates.size(); column++) {
            Cut cut = equilibrium.cut(candidates.get(column));
            double weight = switch (cut.force()) {
                case N -> WEIGHT_OF_N;
                case V -> WEIGHT_OF_V;
                default -> 1 / equilibrium.unit(Component.M);
            };
            for (int row = 0; row < selfStresses.size(); row++) {
                values.set(row, column, weight * cut.of(selfStresses.get(row)));
            }
        }
        return new Choice(
                equilibrium,
                Arrays.stream(new Rank(values).independent())
                        .mapToObj(i -> Redundant.of(candidates.get(i)))
                        .toList());
    }

    Equilibrium equilibrium() {
        return equilibrium;
    }

    List<Redundant> redundants() {
        return redundants;
    }

    /** The primary system, once {@link #examine} has found it determinate. */
    Statics statics() {
        return Objects.requireNonNull(statics);
    }

    PrimarySystem examine() {
        List<Cut> cuts = new ArrayList<>();
        for (Redundant redundant : redundants) {
            if (!exists(redundant.released())) {
                return new PrimarySystem.Impossible(Reason.NOT_EXISTING, redundant);
            }
            Cut cut = equilibrium.cut(redundant.released());
            if (isAmong(cut, equilibrium.releases()) || isLastMomentAtJoint(cut, List.of())) {
                return new PrimarySystem.Impossible(Reason.ALREADY_RELEASED, redundant);
            }
            if (isAmong(cut, cuts) || isLastMomentAtJoint(cut, cuts)) {
                return new PrimarySystem.Impossible(Reason.REPEATED, redundant);
            }
            cuts.add(cut);
        }
        if (equilibrium.equations() + cuts.size() == equilibrium.unknowns()) {
            statics = new Statics(equilibrium, cuts);
            if (statics.isClearlyStable()) {
                return new PrimarySystem.Determinate(redundants);
            }
        }
        // Equations of statics that depend on each other are the virtual work of a motion without strain.
        Rank rank = new Rank(CommonOps_DDRM.transpose(equilibrium.matrix(cuts), null));
        if (rank.rank() < equilibrium.equations() + cuts.size()) {
            return new PrimarySystem.Movable(rank.nullSpace().stream()
                    .map(motion -> Deflection.ofMechanism(equilibrium, equilibrium.withReleases(cuts), motion))
                    .toList());
        }
        int remaining = equilibrium.unknowns() - rank.rank();
        return remaining == 0
                ? new PrimarySystem.Determinate(redundants)
                : new PrimarySystem.StillIndeterminate(remaining);
    }

    private boolean exists(Quantity.Local force) {
        Structure structure = equilibrium.structure();
        if (force instanceof Quantity.AtSection section) {
            return structure.hasMember(section.member())
                    && Span.SECTION_FORCES.contains(section.component())
                    && equilibrium.span(section.member()).has(section.place());
        }
        String node = ((Quantity.AtNode) force).node();
        return structure.hasNode(node)
                && Equilibrium.NODE_FORCES.contains(force.component())
                && !equilibrium.reaction(node, force.component()).restraints().isEmpty();
    }

    private static boolean isAmong(Cut cut, List<Cut> others) {
        for (Cut other : others) {
            if (isSame(cut, other)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSame(Cut first, Cut second) {
        if (first instanceof Cut.InMember a && second instanceof Cut.InMember b) {
            return a.span().index() == b.span().index()
                    && a.force() == b.force()
                    && a.span().isSamePosition(a.position(), b.position());
        }
        return first instanceof Cut.AtSupport a
                && second instanceof Cut.AtSupport b
                && a.restraints().equals(b.restraints())
                && (a.force() == b.force() || a.restraints().size() == 1);
    }

    /** A full hinge in a joint of n members releases n − 1 moments; the last follows from the joint's equilibrium. */
    private boolean isLastMomentAtJoint(Cut cut, List<Cut> earlier) {
        Optional<String> joint = jointOf(cut);
        if (joint.isEmpty()) {
            return false;
        }
        int left = Equilibrium.momentsAt(equilibrium.structure(), joint.get());
        for (Cut other : earlier) {
            left -= jointOf(other).equals(joint) ? 1 : 0;
        }
        return left == 1;
    }

    private static Optional<String> jointOf(Cut cut) {
        if (cut.force() != Component.M) {
            return Optional.empty();
        }
        if (cut instanceof Cut.InMember section) {
            return section.end().map(end -> section.span().member().node(end).name());
        }
        return Optional.of(((Cut.AtSupport) cut).node());
    }
}
