package org.hyperstat.topic.counting;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Disc;

/** Why a structure stands or moves. The reasons exclude each other, and are offered in this order. */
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
}
