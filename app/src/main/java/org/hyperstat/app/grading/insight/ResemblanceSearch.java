package org.hyperstat.app.grading.insight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the scripts of one task whose wrong answers are right for another student's variant.
 *
 * <p>Variants are drawn in round numbers, so single keys recur often. A fit is reported only if chance would hardly give
 * one as good anywhere in the class. Each answer is looked up in the sorted keys of its step, and meets a bounded number
 * of them, so the work grows as n log n.
 */
final class ResemblanceSearch {
    /** Three significant figures are within 0.5 %. */
    private static final double NEAR = 0.006;

    private static final int FEWEST_FITS = 3;
    private static final int FEWEST_FRESH_FITS = 2;

    /** A number that is the key of more variants than this points to none of them. */
    private static final int MOST_OWNERS = 50;

    /** The chance that a number of the right size matches a given key by accident. */
    private static final double ACCIDENT = 0.01;

    /** The number of pairs in the class that may be expected to fit as well by chance. */
    private static final double MOST_EXPECTED = 0.1;

    private final Map<String, NavigableMap<Double, List<Long>>> owners = new HashMap<>();
    private final int scripts;

    private ResemblanceSearch(List<ComparableAnswers> all) {
        scripts = all.size();
        for (ComparableAnswers script : all) {
            script.keys()
                    .forEach((step, key) -> owners.computeIfAbsent(step, unused -> new TreeMap<>())
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(script.attemptId()));
        }
    }

    /**
     * @param sources the attempts whose keys fit; several if their variants agree in these steps
     * @param fits the answers that are keys there
     */
    record Match(ComparableAnswers script, List<Long> sources, List<ComparableAnswers.Miss> fits) {}

    /** @param chance that a variant picked at random has this key */
    private record Fit(ComparableAnswers.Miss miss, double chance) {}

    static List<Match> among(List<ComparableAnswers> scripts) {
        ResemblanceSearch index = new ResemblanceSearch(scripts);
        return scripts.stream().flatMap(script -> index.match(script).stream()).toList();
    }

    private Optional<Match> match(ComparableAnswers script) {
        Map<Long, List<Fit>> bySource = new TreeMap<>();
        for (ComparableAnswers.Miss miss : script.misses()) {
            List<Long> sources = ownersOf(miss);
            Fit fit = new Fit(miss, ACCIDENT + (sources.size() - 1.0) / scripts);
            sources.forEach(source -> bySource.computeIfAbsent(source, unused -> new ArrayList<>())
                    .add(fit));
        }
        return bySource.values().stream()
                .filter(fits -> isTelling(fits, script))
                .max(Comparator.comparingInt(List::size))
                .map(best -> new Match(
                        script,
                        bySource.keySet().stream()
                                .filter(source -> best.equals(bySource.get(source)))
                                .toList(),
                        best.stream().map(Fit::miss).toList()));
    }

    private List<Long> ownersOf(ComparableAnswers.Miss miss) {
        NavigableMap<Double, List<Long>> keys = owners.get(miss.step());
        double margin = NEAR * Math.abs(miss.typed());
        if (keys == null || margin == 0) {
            return List.of();
        }
        List<Long> found = new ArrayList<>();
        for (List<Long> ofKey : keys.subMap(miss.typed() - margin, true, miss.typed() + margin, true)
                .values()) {
            if (found.size() + ofKey.size() > MOST_OWNERS) {
                return List.of();
            }
            found.addAll(ofKey);
        }
        return found;
    }

    private boolean isTelling(List<Fit> fits, ComparableAnswers script) {
        // A number that recurs, as a redundant does among the reactions, is one piece of evidence.
        Set<Double> sizes = new HashSet<>();
        List<Fit> distinct = fits.stream()
                .filter(fit -> sizes.add(Math.abs(fit.miss().typed())))
                .toList();
        double chance = distinct.stream().mapToDouble(Fit::chance).reduce(1, (product, one) -> product * one);
        return distinct.size() >= FEWEST_FITS
                && distinct.stream().filter(fit -> fit.miss().fresh()).count() >= FEWEST_FRESH_FITS
                && 2 * fits.size() > script.misses().size()
                && chance * scripts * (scripts - 1) <= MOST_EXPECTED;
    }
}
