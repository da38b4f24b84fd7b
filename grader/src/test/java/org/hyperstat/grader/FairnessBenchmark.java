package org.hyperstat.grader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.template.Template;

/**
 * Measures how fairly sheets are marked. Run it by {@code bin/bench fairness [FAMILY...]}, where {@code templates} stands for
 * the templates of the examples and of the tests. {@code -Dversion=1} marks as release 1.0.0 did, and {@code -Dfailures}
 * lists the sheets that fall short.
 */
public final class FairnessBenchmark {
    private static final int SEEDS = Integer.getInteger("seeds", 20);
    private static final int SHEETS_OF_A_VARIANT = 4;
    private static final String TEMPLATES = "templates";

    private FairnessBenchmark() {}

    /** The families or templates that make one row. */
    private record Row(String name, List<Family> families) {
        /** As many variants as one family has at those seeds. */
        Fairness measured(Depth depth, int seeds, Rules rules) {
            List<Family> offered = families.stream()
                    .filter(family -> family.depths().contains(depth))
                    .toList();
            Fairness found = new Fairness(rules);
            for (Family family : offered) {
                List<Variant> variants = Family.LEVELS.stream()
                        .flatMap(level -> LongStream.rangeClosed(1, Math.max(2, seeds / offered.size()))
                                .mapToObj(seed -> Catalogue.variant(family, level, seed, Options.DEFAULT.with(depth))))
                        .toList();
                found.of(variants, SHEETS_OF_A_VARIANT);
            }
            if (System.getProperty("failures") != null) {
                found.failures().forEach(System.err::println);
            }
            return found;
        }
    }

    public static void main(String[] arguments) throws IOException {
        Rules rules = Rules.DEFAULT.withVersion(MarkingVersion.numbered(
                Integer.getInteger("version", MarkingVersion.newest().number())));
        List<Row> rows = rows(List.of(arguments));
        printSteps(rows, rules);
        printOtherDepths(rows, rules);
        System.out.println();
        WrongStates.print(
                rows.stream()
                        .filter(row -> row.families().size() == 1)
                        .map(row -> row.families().get(0))
                        .toList(),
                SEEDS);
        System.out.println();
        Copying.main(arguments);
        System.out.println();
        Rounding.print(List.of(arguments), rules);
    }

    private static List<Row> rows(List<String> wanted) throws IOException {
        List<Row> rows = new ArrayList<>();
        Catalogue.families().stream()
                .filter(family -> wanted.isEmpty() || wanted.contains(family.id()))
                .map(family -> Catalogue.newest(family.id()).orElseThrow())
                .filter(FairnessBenchmark::hasGivens)
                .forEach(family -> rows.add(new Row("`" + family.id() + "`", List.of(family))));
        if (wanted.isEmpty() || wanted.contains(TEMPLATES)) {
            rows.add(new Row("example templates", templates("examples/templates")));
            rows.add(new Row("unusual templates", templates("exercises/src/test/resources/templates")));
        }
        return rows;
    }

    private static boolean hasGivens(Family family) {
        return !Catalogue.variant(family, 1, 1).exercise().misreadings().isEmpty();
    }

    /** The folder is looked for from the root of the repository, and from a module. */
    private static List<Family> templates(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Files.exists(Path.of(folder)) ? Path.of(folder) : Path.of("..", folder))) {
            return files.sorted().<Family>map(Template::read).toList();
        }
    }

    private static void printSteps(List<Row> rows, Rules rules) {
        System.out.println(
                "| family | sheets | charged once | of those, named | named where it can be confirmed | with blanks, once"
                        + " | in homework, once | with a slip, twice | false diagnosis | median (ms) | 99th percentile (ms) |\n|---"
                        + "|--:".repeat(10) + "|");
        List<String> details = new ArrayList<>();
        for (Row row : rows) {
            Fairness found = row.measured(Depth.STEPS, SEEDS, rules);
            System.out.println(line(
                    row.name(),
                    found.chargedOnce.sheets(),
                    found.chargedOnce.percent(),
                    found.named.percent(),
                    found.namedIfConfirmable.percent(),
                    found.chargedOnceWithBlanks.percent(),
                    found.chargedOnceInHomework.percent(),
                    found.chargedTwiceWithASlip.percent(),
                    found.trueOfAll().percentFailed(),
                    String.format(Locale.ROOT, "%.1f", found.millis(50)),
                    String.format(Locale.ROOT, "%.0f", found.millis(99))));
            details.add(line(
                    row.name(),
                    found.trueOfMisread.percentFailed(),
                    found.trueOfMiscalculated.percentFailed(),
                    found.trueOfCopied.percentFailed(),
                    found.workable.percent(),
                    found.costly.percent(),
                    found.slipCarriedOn.percent()));
        }
        System.out.println(
                "\n| family | false, if misread | false, if miscalculated | false, if copied | misreadings that can be worked"
                        + " | of those, cost a point | later slips carried on |\n|---" + "|--:".repeat(6) + "|");
        details.forEach(System.out::println);
    }

    private static void printOtherDepths(List<Row> rows, Rules rules) {
        System.out.println(
                "\n| family | depth | sheets | charged once | of those, named | named where it can be confirmed"
                        + " | with a slip, twice | false diagnosis | median (ms) | 99th percentile (ms) |\n|---|---"
                        + "|--:".repeat(8) + "|");
        for (Depth depth : List.of(Depth.FULL, Depth.BRIEF)) {
            for (Row row : rows) {
                Fairness found = row.measured(depth, SEEDS / 2, rules);
                if (found.chargedOnce.sheets() > 0) {
                    System.out.println(line(
                            row.name(),
                            depth,
                            found.chargedOnce.sheets(),
                            found.chargedOnce.percent(),
                            found.named.percent(),
                            found.namedIfConfirmable.percent(),
                            found.chargedTwiceWithASlip.percent(),
                            found.trueOfAll().percentFailed(),
                            String.format(Locale.ROOT, "%.1f", found.millis(50)),
                            String.format(Locale.ROOT, "%.0f", found.millis(99))));
                }
            }
        }
    }

    private static String line(Object... cells) {
        return Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
