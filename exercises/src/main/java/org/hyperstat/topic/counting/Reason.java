package org.hyperstat.topic.counting;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Disc;

/** Why a structure stands or moves. The reasons are offered in this order. */
enum Reason {
    HELD,
    TOO_FEW,
    PARALLEL,
    CONCURRENT,
    HINGES_IN_LINE,
    UNBRACED;

    /** Empty if the structure moves in a way that none of the reasons describes alone. */
    static Optional<Reason> of(Analysis analysis) {
        if (analysis.mechanisms() == 0) {
            return Optional.of(HELD);
        }
        if (analysis.count() < 0) {
            return Optional.of(TOO_FEW);
        }
        if (analysis.mechanisms() > 1) {
            return Optional.empty();
        }
        Structure structure = analysis.structure();
        List<Disc> discs = Disc.of(structure, analysis.motions().get(0));
        if (discs.size() == 1) {
            return Optional.of(ofOne(discs.get(0)));
        }
        if (Stability.of(Relatives.distorted(structure)).mechanisms() > 0) {
            // The fault is not in the geometry: one part lacks what another has to spare.
            return Optional.of(UNBRACED);
        }
        List<Disc> moving = discs.stream().filter(disc -> !disc.rests()).toList();
        if (moving.size() == 2 && moving.stream().allMatch(disc -> disc.pole().isPresent())) {
            return Optional.of(HINGES_IN_LINE);
        }
        List<Disc> carried = carried(discs);
        return carried.size() == 1 ? Optional.of(ofOne(carried.get(0))) : Optional.empty();
    }

    /**
     * The reasons that describe a motion through the bars that carry a part: parallel ones if the part slides, and
     * meeting ones if it turns. They can be true beside the usual reason, as of an unbraced storey on two upright columns.
     */
    static Set<Reason> bySupportingBars(Analysis analysis) {
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        if (analysis.count() < 0 || analysis.mechanisms() != 1) {
            return reasons;
        }
        Structure structure = analysis.structure();
        List<Disc> moving = Disc.of(structure, analysis.motions().get(0)).stream()
                .filter(disc -> !disc.rests())
                .toList();
        List<Disc> carried = moving.stream()
                .filter(disc -> !isSupportingBar(structure, disc))
                .toList();
        if (carried.size() == 1) {
            reasons.add(ofOne(carried.get(0)));
        } else if (carried.isEmpty() && moving.size() == 2) {
            // Two bars in one line carry the joint between them, and the line of each passes through the foot of the
            // other.
            reasons.addAll(List.of(PARALLEL, CONCURRENT));
        }
        return reasons;
    }

    /** The discs that move, apart from the bars that they stand on. */
    static List<Disc> carried(List<Disc> discs) {
        return discs.stream().filter(disc -> !disc.rests() && !disc.isBar()).toList();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Reason ofOne(Disc disc) {
        return disc.pole().isPresent() ? CONCURRENT : PARALLEL;
    }

    /** Whether the disc is one straight member that is hinged at both ends and turns about one of them. */
    private static boolean isSupportingBar(Structure structure, Disc disc) {
        Disc.Piece piece = disc.pieces().get(0);
        return disc.pieces().size() == 1
                && piece.member().axis().isStraight()
                && Stream.of(End.values()).allMatch(end -> isHinged(structure, piece.member(), end))
                && disc.pole()
                        .filter(pole -> piece.ends().stream()
                                .anyMatch(end -> end.minus(pole).length() < 1e-6))
                        .isPresent();
    }

    private static boolean isHinged(Structure structure, Member member, End end) {
        String node = member.node(end).name();
        boolean onPin = structure.membersAt(node).size() == 1
                && structure
                        .support(node)
                        .filter(held -> held.reactions().equals(List.of(Component.FX, Component.FY)))
                        .isPresent();
        return onPin || structure.isReleased(member, end, Component.M);
    }
}
