package org.hyperstat.grader;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.grader.fairness.Series;
import org.hyperstat.grader.fairness.Supply;

/** Measures how fairly misread and copied sheets are marked. Run it by {@code bin/bench fairness [FAMILY...]}; {@code -Dversion=1} marks as release 1.0.0 did. */
public final class FairnessBenchmark {
    private static final int SEEDS = Integer.getInteger("seeds", 20);
    private static final int SHEETS_OF_A_VARIANT = 4;

    private static final int SHEETS_OF_AN_EXAM = 30;

    private FairnessBenchmark() {}

    public static void main(String[] arguments) {
        Rules rules = Rules.DEFAULT.withVersion(MarkingVersion.numbered(
                Integer.getInteger("version", MarkingVersion.newest().number())));
        System.out.println(
                "| family | sheets | charged once | of those, named | false diagnosis | with a slip, charged twice | median (ms) | 99th percentile (ms) | the next sheet's key earns |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Family family : Catalogue.families()) {
            if (arguments.length == 0 || List.of(arguments).contains(family.id())) {
                List<Variant> variants = Family.LEVELS.stream()
                        .flatMap(level -> LongStream.rangeClosed(1, SEEDS)
                                .mapToObj(seed -> Catalogue.variant(family, level, seed)))
                        .toList();
                print(family, new Fairness(variants, SHEETS_OF_A_VARIANT, rules), copied(family, rules));
            }
        }
    }

    /** The mean share of the points for handing in the whole key of the next sheet, in an exam of level 2. */
    private static double copied(Family family, Rules rules) {
        Supply supply = new Supply(family, 2, false, rules, null, Set.of(), "benchmark", "task 1");
        List<Exercise> sheets = Series.of(supply, SHEETS_OF_AN_EXAM, () -> {}).stream()
                .map(pick -> StoredProblem.read(pick.problem()).pose())
                .toList();
        return IntStream.range(0, sheets.size())
                .mapToObj(i -> Grader.mark(
                        sheets.get(i), sheets.get((i + 1) % sheets.size()).keys(), rules))
                .mapToDouble(result -> result.score() / result.max())
                .average()
                .orElseThrow();
    }

    private static void print(Family family, Fairness found, double copied) {
        String misread = found.sheets() == 0
                ? "| | | | | | |"
                : String.format(
                        Locale.ROOT,
                        "%d | %.0f %% | %.0f %% | %.1f %% | %.0f %% | %.1f | %.0f |",
                        found.sheets(),
                        100 * found.chargedOnce(),
                        100 * found.named(),
                        100 * found.misnamed(),
                        100 * found.chargedTwiceWithASlip(),
                        found.millis(50),
                        found.millis(99));
        System.out.printf(Locale.ROOT, "| `%s` | %s %.0f %% |%n", family.id(), misread, 100 * copied);
    }
}
