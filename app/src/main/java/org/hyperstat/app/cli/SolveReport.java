package org.hyperstat.app.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.text.Spelling;

/** The output of {@code solve} for people, section by section. Its numbers can be pasted into a file or a calculator. */
final class SolveReport {
    /** A value below this share of the largest of its kind is the rounding of a zero. */
    static final double NOISE = 1e-10;

    private static final MathContext FIGURES = new MathContext(6);
    /** A wider matrix of flexibilities would not fit a terminal. */
    private static final int MOST_COLUMNS = 8;

    private final Output output;

    SolveReport(Output output) {
        this.output = output;
    }

    /** To six figures, with an exponent only if it is very small or very large. */
    static String number(double value) {
        if (value != 0 && !(Math.abs(value) >= 1e-5 && Math.abs(value) < 1e12)) {
            return String.format(Locale.ROOT, "%.5e", value).replaceFirst("\\.?0*e", "e");
        }
        return BigDecimal.valueOf(value).round(FIGURES).stripTrailingZeros().toPlainString();
    }

    static String number(double value, double largestOfItsKind) {
        return number(Math.abs(value) <= NOISE * largestOfItsKind ? 0 : value);
    }

    void section(String heading, TextTable table) {
        note(heading);
        output.println(table.toString());
    }

    void note(String sentence) {
        output.println("");
        output.println(sentence);
    }

    void counts(SolveResults findings) {
        int degree = findings.count(Quantity.Count.DEGREE);
        int mechanisms = findings.count(Quantity.Count.MECHANISMS);
        String stable = degree == 0 ? "Statically determinate" : "Statically indeterminate";
        note("%s: count %s, degree %s, mechanisms %s"
                .formatted(
                        mechanisms > 0 ? "A mechanism" : stable,
                        findings.count(Quantity.Count.COUNT),
                        degree,
                        mechanisms));
        if (mechanisms > findings.motionsShown()) {
            output.println("The first " + findings.motionsShown() + " motions follow.");
        }
    }

    /** Says which members move, and how far the nodes go if the largest of their movements is 1. */
    void motion(int index, List<String> members, List<String> directions, Map<String, List<Double>> nodes) {
        note("Motion " + (index + 1) + " strains nothing and moves "
                + (members.isEmpty() ? "a node between releases" : Spelling.listed(members)));
        double largest =
                nodes.values().stream().flatMap(List::stream).reduce(0.0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        if (Math.abs(largest) <= NOISE) {
            return;
        }
        TextTable table = new TextTable(1).row("node", directions);
        nodes.forEach((node, moved) -> {
            if (moved.stream().anyMatch(part -> Math.abs(part / largest) > NOISE)) {
                table.row(
                        node,
                        moved.stream().map(part -> number(part / largest, 1)).toList());
            }
        });
        output.println(table.toString());
    }

    void asked(Map<String, Double> values) {
        if (!values.isEmpty()) {
            TextTable table = new TextTable(1);
            values.forEach((written, value) -> table.row(written, number(value)));
            section("Asked", table);
        }
    }

    /** The force method where it has run, the tables if there are loads, and by which methods they were found. */
    void solution(SolveResults findings, List<Redundant> redundants, boolean loaded, Runnable tables) {
        forceMethod(findings.isCrossChecked() ? redundants : List.of(), findings);
        if (!loaded) {
            note("The file has no 'loads', and so there are no tables of reactions and member forces.");
            return;
        }
        tables.run();
        note(
                findings.isCrossChecked()
                        ? "The force method and the stiffness method agree."
                        : "Too large for the force method: solved by the stiffness method alone.");
    }

    private void forceMethod(List<Redundant> redundants, SolveResults findings) {
        if (redundants.isEmpty()) {
            return;
        }
        int columns = redundants.size() <= MOST_COLUMNS ? redundants.size() : 0;
        List<String> heads = new ArrayList<>(List.of("redundant", "X_i", "delta_i_0"));
        IntStream.rangeClosed(1, columns).forEach(k -> heads.add("delta_i_" + k));
        TextTable table = new TextTable(2).row("i", heads);
        for (int i = 1; i <= redundants.size(); i++) {
            List<String> row = new ArrayList<>(
                    List.of(redundants.get(i - 1).toString(), number(findings.value(new Quantity.X(i)))));
            row.add(number(findings.value(new Quantity.Delta(i, 0))));
            for (int k = 1; k <= columns; k++) {
                // By the inequality of Cauchy and Schwarz, this is the most that the coefficient can be.
                double bound =
                        Math.sqrt(findings.value(new Quantity.Delta(i, i)) * findings.value(new Quantity.Delta(k, k)));
                row.add(number(findings.value(new Quantity.Delta(i, k)), bound));
            }
            table.row(Integer.toString(i), row);
        }
        section("Force method", table);
    }
}
