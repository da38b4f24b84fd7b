package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Terms;

/**
 * Linear equations whose coefficients may be a student's own answers.
 *
 * @param unknowns their fields, in the order in which they are asked
 * @param equations each gives what must vanish; it reads the unknowns, in which it is linear, and any earlier fields
 */
public record Simultaneous(List<String> unknowns, List<Rule> equations) {
    /** For the determinant of rows of unit length. */
    private static final double SINGULAR = 1e-9;

    public Simultaneous {
        unknowns = List.copyOf(unknowns);
        equations = List.copyOf(equations);
    }

    /** The solution of equations in nothing but the unknowns. It is NaN throughout if they are singular. */
    public static Map<String, Double> solve(List<String> unknowns, List<LinearForm> equations) {
        double[] values = new Simultaneous(
                        unknowns, equations.stream().map(LinearForm::rule).toList())
                .solution(field -> Double.NaN);
        Map<String, Double> solution = new LinkedHashMap<>();
        unknowns.forEach(unknown -> solution.put(unknown, values[solution.size()]));
        return solution;
    }

    /** The ways to get an unknown: from all equations, or, with the earlier ones put in, from any that suffice. */
    public List<Rule> rules(String unknown) {
        List<Rule> rules = new ArrayList<>(List.of(atOnce(unknown)));
        List<String> open = unknowns.subList(unknowns.indexOf(unknown), unknowns.size());
        for (int subset = 1; subset < (1 << equations.size()) - 1; subset++) {
            int bits = subset;
            if (Integer.bitCount(bits) == open.size()) {
                List<Rule> some = IntStream.range(0, equations.size())
                        .filter(row -> ((bits >> row) & 1) == 1)
                        .mapToObj(equations::get)
                        .toList();
                rules.add(new Simultaneous(open, some).atOnce(unknown));
            }
        }
        return rules;
    }

    /** The rule that solves all equations for one unknown. */
    public Rule atOnce(String unknown) {
        List<String> inputs = equations.stream()
                .flatMap(equation -> equation.inputs().stream())
                .filter(field -> !unknowns.contains(field))
                .distinct()
                .toList();
        return new Rule(inputs, known -> solution(known)[unknowns.indexOf(unknown)]);
    }

    /**
     * The {@link Terms} of an unknown. Elimination errs as if each coefficient were rounded once more. Cramer's rule for three
     * equations can err far more, since the products of its determinants cancel.
     */
    public double terms(String unknown, Rule.Known known) {
        double eliminated = Terms.of(atOnce(unknown), known);
        if (unknowns.size() != 3 || eliminated == 0) {
            return eliminated;
        }
        ToDoubleBiFunction<Integer, Integer> matrix =
                (row, column) -> residual(row, unknowns.get(column), known) - residual(row, "", known);
        int wanted = unknowns.indexOf(unknown);
        double[] below = bySarrus(matrix);
        double[] above = bySarrus(
                (row, column) -> column == wanted ? residual(row, "", known) : matrix.applyAsDouble(row, column));
        return Math.max(
                eliminated,
                Terms.of(Terms.of(above), solution(known)[wanted] * Terms.of(below))
                        / Math.abs(Arrays.stream(below).sum()));
    }

    /** The six products of a determinant of three rows, with their signs. */
    private static double[] bySarrus(ToDoubleBiFunction<Integer, Integer> element) {
        double[] products = new double[6];
        for (int i = 0; i < products.length; i++) {
            int step = i < 3 ? 1 : 2;
            products[i] = (i < 3 ? 1 : -1)
                    * element.applyAsDouble(0, i % 3)
                    * element.applyAsDouble(1, (i + step) % 3)
                    * element.applyAsDouble(2, (i + 2 * step) % 3);
        }
        return products;
    }

    private double[] solution(Rule.Known known) {
        int size = unknowns.size();
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        DMatrixRMaj right = new DMatrixRMaj(size, 1);
        for (int row = 0; row < size; row++) {
            double constant = residual(row, "", known);
            DMatrixRMaj line = new DMatrixRMaj(1, size);
            for (int column = 0; column < size; column++) {
                line.set(column, residual(row, unknowns.get(column), known) - constant);
            }
            double length = NormOps_DDRM.normF(line);
            CommonOps_DDRM.divide(line, length);
            CommonOps_DDRM.insert(line, matrix, row, 0);
            right.set(row, -constant / length);
        }
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        if (!(Math.abs(CommonOps_DDRM.det(matrix)) > SINGULAR && CommonOps_DDRM.solve(matrix, right, solution))) {
            solution.fill(Double.NaN);
        }
        return solution.getData();
    }

    /** What is left of an equation if that unknown is 1 and the others are 0. */
    private double residual(int row, String one, Rule.Known known) {
        return equations.get(row).formula().applyAsDouble(field -> {
            if (unknowns.contains(field)) {
                return field.equals(one) ? 1 : 0;
            }
            return known.of(field);
        });
    }
}
