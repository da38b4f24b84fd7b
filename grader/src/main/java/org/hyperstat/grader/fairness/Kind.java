package org.hyperstat.grader.fairness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.catalogue.Demands;

/** The draws of a sample that have one degree and one list of steps. */
public final class Kind {
    /** What all kinds show together counts as this many pairs of each, so that a rare kind does not win by having no pairs. */
    private static final double PAIRS_ASSUMED = 50;

    private final List<Profile> draws = new ArrayList<>();
    private int pairs;
    private int clashes;

    private record Key(int degree, List<String> steps) {}

    /** The kind that fills a hall with the fewest draws. */
    static Optional<Kind> richestIn(List<Profile> sample) {
        Map<Key, Kind> kinds = new LinkedHashMap<>();
        for (Profile profile : sample) {
            kinds.computeIfAbsent(
                            new Key(
                                    profile.demands().degree(),
                                    profile.demands().steps()),
                            key -> new Kind())
                    .add(profile);
        }
        double usual = kinds.values().stream().mapToDouble(kind -> kind.clashes).sum()
                / Math.max(
                        1, kinds.values().stream().mapToInt(kind -> kind.pairs).sum());
        return kinds.values().stream()
                .reduce((best, next) -> next.richness(usual) > best.richness(usual) ? next : best);
    }

    int size() {
        return draws.size();
    }

    Standard standard() {
        Demands middle = draws.stream()
                .map(Profile::demands)
                .sorted(Comparator.comparingInt(Demands::effort))
                .toList()
                .get(draws.size() / 2);
        return new Standard(middle.degree(), middle.steps(), middle.effort());
    }

    private void add(Profile profile) {
        pairs += draws.size();
        clashes += (int)
                draws.stream().filter(earlier -> !profile.maySitNear(earlier)).count();
        draws.add(profile);
    }

    /**
     * How common it is, times the chance that a draw clashes with none of the sheets before it, halfway through a hall. A
     * kind with many fixed answers, such as the zeros of a beam held at both ends, soon runs out however common it is.
     */
    private double richness(double usualClashes) {
        double clash = (clashes + PAIRS_ASSUMED * usualClashes) / (pairs + PAIRS_ASSUMED);
        return draws.size() * StrictMath.pow(1 - clash, Series.DISTANCE / 2.0);
    }
}
