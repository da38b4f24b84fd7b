package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.exercise.Rule;
import org.hyperstat.solver.force.ForceSolution;

/**
 * The compatibility equations, solved with a student's own coefficients.
 *
 * @param unknowns the redundants that have an equation
 */
record Equations(Scope scope, List<Integer> unknowns) {
    private static final double SINGULAR = 1e-9;

    /**
     * The ways to get redundant i: from all equations at once, or, with the earlier redundants put in, from any of them
     * that suffice.
     */
    List<Rule> rules(int i) {
        int earlier = unknowns.indexOf(i);
        List<Rule> rules = new ArrayList<>(List.of(rule(i, unknowns, 0)));
        for (int subset = 1; earlier > 0 && subset < 1 << unknowns.size(); subset++) {
            int bits = subset;
            if (Integer.bitCount(bits) == unknowns.size() - earlier) {
                rules.add(rule(
                        i,
                        unknowns.stream()
                                .filter(row -> (bits >> unknowns.indexOf(row) & 1) == 1)
                                .toList(),
                        earlier));
            }
        }
        return rules;
    }

    /** The determinant of the system scaled to a unit diagonal: 1 for uncoupled equations, near 0 for ill-conditioned ones. */
    double conditioning(ForceSolution solution) {
        DMatrixRMaj scaled = new DMatrixRMaj(unknowns.size(), unknowns.size());
        for (int row = 0; row < unknowns.size(); row++) {
            for (int column = 0; column < unknowns.size(); column++) {
                int i = unknowns.get(row);
                int k = unknowns.get(column);
                scaled.set(row, column, solution.delta(i, k) / Math.sqrt(solution.delta(i, i) * solution.delta(k, k)));
            }
        }
        return unknowns.isEmpty() ? 0 : CommonOps_DDRM.det(scaled);
    }

    private Rule rule(int wanted, List<Integer> rows, int putIn) {
        Set<String> inputs = new LinkedHashSet<>();
        for (int row : rows) {
            inputs.add(scope.deltaId(row, 0));
            unknowns.forEach(k -> inputs.add(scope.deltaId(row, k)));
        }
        unknowns.subList(0, putIn).forEach(k -> inputs.add(scope.xId(k)));
        return new Rule(List.copyOf(inputs), known -> solve(known, wanted, rows, putIn));
    }

    private double solve(Rule.Known known, int wanted, List<Integer> rows, int putIn) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows.size(), rows.size());
        DMatrixRMaj right = new DMatrixRMaj(rows.size(), 1);
        for (int row = 0; row < rows.size(); row++) {
            int i = rows.get(row);
            right.set(row, -known.of(scope.deltaId(i, 0)) / size(known, i));
            for (int column = 0; column < unknowns.size(); column++) {
                int k = unknowns.get(column);
                double coefficient = known.of(scope.deltaId(i, k)) / size(known, i);
                if (column < putIn) {
                    right.minus(row, coefficient * known.of(scope.xId(k)));
                } else {
                    matrix.set(row, column - putIn, coefficient / size(known, k));
                }
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(rows.size(), 1);
        boolean regular =
                Math.abs(CommonOps_DDRM.det(matrix)) > SINGULAR && CommonOps_DDRM.solve(matrix, right, solution);
        return regular ? solution.get(unknowns.indexOf(wanted) - putIn) / size(known, wanted) : Double.NaN;
    }

    /** Scaling by √δ_ii makes forces and moments comparable. */
    private double size(Rule.Known known, int i) {
        return Math.sqrt(Math.abs(known.of(scope.deltaId(i, i))));
    }
}
