package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Value;

/**
 * Measures what rounding costs a student who makes no mistake, and what wrong numbers the tolerance lets pass in return.
 * The arguments name families; {@code -Dseeds}, {@code -Ddepth} and {@code -Dversion} change the sample and the marking.
 */
public final class Rounding {
    private static final int SEEDS = Integer.getInteger("seeds", 50);
    /** With the model primary system, and with three of the student's own. */
    private static final int SHEETS_OF_A_CHOICE = 4;

    private static final int WRONG_NUMBERS_OF_A_SHEET = 2;

    private final Rules rules;
    private final List<RoundedSheet> withFour = new ArrayList<>();
    private final List<RoundedSheet> withThree = new ArrayList<>();

    Rounding(List<Variant> variants, Depth depth, Rules rules) {
        this.rules = rules;
        for (Variant variant : variants) {
            int sheets = variant.exercise().choicesOfRedundants().isEmpty() ? 1 : SHEETS_OF_A_CHOICE;
            for (int number = 0; number < sheets; number++) {
                withFour.add(RoundedSheet.of(variant, depth, number, 4));
                withThree.add(RoundedSheet.of(variant, depth, number, 3));
            }
        }
    }

    public static void main(String[] arguments) {
        Rules rules = Rules.DEFAULT.withVersion(MarkingVersion.numbered(
                Integer.getInteger("version", MarkingVersion.newest().number())));
        print(List.of(arguments), rules);
    }

    /** Prints a Markdown table of the named families, or of all, with a row for each depth of their newest revision. */
    static void print(List<String> wanted, Rules rules) {
        List<Family> families = Catalogue.families().stream()
                .filter(family -> wanted.isEmpty() || wanted.contains(family.id()))
                .map(family -> Catalogue.newest(family.id()).orElseThrow())
                .toList();
        System.out.println(
                "| family | depth | sheets | four figures cost a point | three figures cost a point | 3 % off passes | 5 % | 10 % | 3 %, model system | 3 % of the largest like value |\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Family family : families) {
            List<Variant> variants = Family.LEVELS.stream()
                    .flatMap(level ->
                            LongStream.rangeClosed(1, SEEDS).mapToObj(seed -> Catalogue.variant(family, level, seed)))
                    .filter(Rounding::hasMeasuredNumbers)
                    .toList();
            for (Depth depth : family.depths()) {
                if (!variants.isEmpty() && depth.toString().matches(System.getProperty("depth", ".*"))) {
                    System.out.printf(
                            "| `%s` | %s | %s |%n", family.id(), depth, new Rounding(variants, depth, rules).row());
                }
            }
        }
    }

    static boolean hasMeasuredNumbers(Variant variant) {
        return variant.exercise().steps().stream().anyMatch(step -> step.kind().isMeasured());
    }

    int sheets() {
        return withFour.size();
    }

    /** The sheets, worked with three or four figures, on which some answer is not plainly correct. */
    List<RoundedSheet> doubted(int figures) {
        return (figures == 3 ? withThree : withFour)
                .stream().filter(sheet -> !sheet.doubted(rules).isEmpty()).toList();
    }

    /** The share of numbers other than 0 that pass on an otherwise exact sheet, although they miss their key by that share of it. */
    double passing(double error) {
        return passing(withFour, (value, largestLike) -> error * value.key());
    }

    /** The same if they miss it by that share of the largest like value, as a slip in one of their terms does. */
    double passingBeside(double error) {
        return passing(withFour, (value, largestLike) -> error * largestLike);
    }

    private double passing(List<RoundedSheet> sheets, ToDoubleBiFunction<Value, Double> miss) {
        Dice dice = new Dice(1);
        return sheets.stream()
                .flatMap(sheet -> dice.shuffled(List.copyOf(sheet.measured().entrySet())).stream()
                        .filter(field -> field.getValue().key() != 0)
                        .limit(WRONG_NUMBERS_OF_A_SHEET)
                        .map(field -> sheet.withOnly(
                                field.getKey(),
                                field.getValue().key()
                                        + dice.sign()
                                                * miss.applyAsDouble(
                                                        field.getValue(), sheet.largestLike(field.getKey())))))
                .mapToInt(sheet -> sheet.doubted(rules).isEmpty() ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private String row() {
        List<RoundedSheet> model = withFour.stream()
                .filter(sheet -> sheet.chosen().equals(sheet.issued()))
                .toList();
        return sheets() + " | " + doubted(4).size() + " | "
                + DoubleStream.of(
                                (double) doubted(3).size() / sheets(),
                                passing(0.03),
                                passing(0.05),
                                passing(0.1),
                                passing(model, (value, largestLike) -> 0.03 * value.key()),
                                passingBeside(0.03))
                        .mapToObj(share -> String.format(Locale.ROOT, "%.1f %%", 100 * share))
                        .collect(Collectors.joining(" | "));
    }
}
