package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.grader.fairness.Series;
import org.hyperstat.grader.fairness.Supply;

/** Measures what copying and {@link Guessing} earn in one family at one level. All results are shares of the points. */
public record Copying(Family family, int level, Options options, Rules rules) {
    static final int SHEETS_OF_AN_EXAM = 30;

    private static final int GUESSED_SHEETS = Integer.getInteger("guesses", 100);

    /** Takes the ids of families, or none for all. {@code -Ddepth=full} sets the depth, and {@code -Dversion=1} the marking. */
    public static void main(String[] arguments) {
        print(
                Catalogue.families().stream()
                        .map(Family::id)
                        .filter(id ->
                                arguments.length == 0 || List.of(arguments).contains(id))
                        .toList(),
                MarkingVersion.numbered(
                        Integer.getInteger("version", MarkingVersion.newest().number())));
    }

    /** Prints a Markdown table for the revisions that an exam of that version takes. */
    private static void print(List<String> ids, MarkingVersion version) {
        Options options = Options.read(System.getProperty("depth", "")).orElseThrow();
        System.out.println(
                "| family | level | the next sheet's key | sheets with half the points | commonest answers | invented givens | invented numbers |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        ids.stream()
                .map(id -> (version == MarkingVersion.V1 ? Catalogue.family(id) : Catalogue.newest(id)).orElseThrow())
                .filter(family -> family.offers(options))
                .flatMap(family -> Family.LEVELS.stream()
                        .map(level -> new Copying(family, level, options, Rules.DEFAULT.withVersion(version))))
                .forEach(copying -> System.out.println(copying.row()));
    }

    /** What each sheet of an exam earns for the whole key of the next. */
    List<Double> nextKeys(String secret) {
        Supply supply = new Supply(family, level, false, rules, null, Set.of(), secret, "task 1", options);
        List<Exercise> sheets = Series.of(supply, SHEETS_OF_AN_EXAM, () -> {}).stream()
                .map(pick -> StoredProblem.read(pick.problem()).pose())
                .toList();
        return IntStream.range(1, sheets.size())
                .mapToObj(i -> share(sheets.get(i - 1), sheets.get(i).keys()))
                .toList();
    }

    List<Variant> variants(int seeds) {
        return LongStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Catalogue.variant(family, level, seed, options))
                .toList();
    }

    /** The commonest answers are taken from the very sheets on which they are tried, which favours the guesser. */
    double commonest(List<Variant> variants) {
        Answers guess =
                Guessing.commonest(variants.stream().map(Variant::exercise).toList());
        return mean(variants, variant -> Optional.of(guess)).orElseThrow();
    }

    OptionalDouble inventedGivens(List<Variant> variants) {
        Dice dice = new Dice(level);
        return mean(variants, variant -> Guessing.forInventedGivens(variant, dice));
    }

    OptionalDouble inventedNumbers(List<Variant> variants) {
        Dice dice = new Dice(level);
        return mean(
                variants,
                variant -> Optional.of(Guessing.inventedAndCarried(variant.exercise(), dice))
                        .filter(typed -> !typed.fields().isEmpty()));
    }

    private OptionalDouble mean(List<Variant> variants, Function<Variant, Optional<Answers>> student) {
        return variants.stream()
                .flatMap(variant -> student.apply(variant).map(typed -> share(variant.exercise(), typed)).stream())
                .mapToDouble(share -> share)
                .average();
    }

    private double share(Exercise exercise, Answers answers) {
        Result result = Grader.mark(exercise, answers, rules);
        return result.score() / result.max();
    }

    private String row() {
        List<Double> copied = nextKeys("benchmark");
        List<Variant> variants = variants(GUESSED_SHEETS);
        List<String> cells = new ArrayList<>(List.of("`" + family.id() + "`", Integer.toString(level)));
        cells.add(percent(copied.stream().mapToDouble(share -> share).average()));
        cells.add(Long.toString(copied.stream().filter(share -> share >= 0.5).count()));
        cells.add(percent(OptionalDouble.of(commonest(variants))));
        cells.add(percent(inventedGivens(variants)));
        cells.add(percent(inventedNumbers(variants)));
        return "| " + String.join(" | ", cells) + " |";
    }

    private static String percent(OptionalDouble share) {
        return share.isPresent() ? String.format(Locale.ROOT, "%.0f %%", 100 * share.getAsDouble()) : "";
    }
}
