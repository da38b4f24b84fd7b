package org.hyperstat.grader.fairness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.catalogue.Demands;
import org.jspecify.annotations.Nullable;

/** The draws of a sample that have one list of steps and, unless the supply mixes them, one degree. */
public final class Kind {
    /** What all kinds show together counts as this many pairs of each, so that a rare kind does not win by having no pairs. */
    private static final double PAIRS_ASSUMED = 50;

    /** So many pairs of a kind are marked to see what copying earns in it. */
    private static final int PAIRS_MARKED = 8;
    /** A kind in which a copy is worth something must be this many times as rich as one in which it is not. */
    private static final double HANDICAP = 4;
    /** The power by which the handicap grows with the share that a copy earns. */
    private static final double STEEPNESS = 10;

    private final List<Profile> draws = new ArrayList<>();
    private final Key key;
    private int pairs;
    private int clashes;

    private record Key(@Nullable Integer degree, List<String> steps) {}

    private Kind(Key key) {
        this.key = key;
    }

    /** The kind that fills a hall with the fewest draws. */
    static Optional<Kind> richestIn(List<Profile> sample, Supply supply) {
        Map<Key, Kind> kinds = new LinkedHashMap<>();
        for (Profile profile : sample) {
            kinds.computeIfAbsent(
                            new Key(
                                    supply.mixesDegreesOf(profile)
                                            ? null
                                            : profile.demands().degree(),
                                    profile.demands().steps()),
                            Kind::new)
                    .add(profile);
        }
        double usual = kinds.values().stream().mapToDouble(kind -> kind.clashes).sum()
                / Math.max(
                        1, kinds.values().stream().mapToInt(kind -> kind.pairs).sum());
        List<Kind> richestFirst = kinds.values().stream()
                .sorted(Comparator.comparingDouble(kind -> -kind.richness(usual)))
                .toList();
        // Mixed degrees leave the seating enough to choose from.
        return supply.picksByMarks() && sample.stream().noneMatch(supply::mixesDegreesOf)
                ? hardestToCopy(richestFirst, usual)
                : richestFirst.stream().findFirst();
    }

    /** The richest, if each kind's richness is cut by how easily it is copied. Only kinds that can still win are marked. */
    private static Optional<Kind> hardestToCopy(List<Kind> richestFirst, double usualClashes) {
        Kind best = null;
        double highest = -1;
        for (Kind kind : richestFirst) {
            double richness = kind.richness(usualClashes);
            if (richness > highest && (best == null || kind.size() > PAIRS_MARKED / 2)) {
                double rated = richness * kind.resistance();
                if (rated > highest) {
                    best = kind;
                    highest = rated;
                }
            }
        }
        return Optional.ofNullable(best);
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
        return new Standard(key.degree(), key.steps(), middle.effort());
    }

    private void add(Profile profile) {
        pairs += draws.size();
        clashes += (int) draws.stream()
                .filter(earlier -> !profile.numbers().maySitNear(earlier.numbers()))
                .count();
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

    /** 1 if one draw's key is worthless for another, and less the more it earns. The worst pairs do not count, since the {@link Seating} keeps them apart. */
    private double resistance() {
        int pairsMarked = Math.min(PAIRS_MARKED, draws.size() - 1);
        double share = IntStream.range(0, pairsMarked)
                .mapToDouble(i -> draws.get(i).shareFor(draws.get(i + 1)))
                .sorted()
                .limit(pairsMarked - pairsMarked / 3)
                .average()
                .orElse(0);
        return share <= Seating.WORTHLESS
                ? 1
                : StrictMath.pow((1 - share) / (1 - Seating.WORTHLESS), STEEPNESS) / HANDICAP;
    }
}
