package org.hyperstat.topic.force;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.exercise.Rule;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.topic.statics.Simultaneous;

/**
 * The compatibility equations, solved with a student's own coefficients.
 *
 * @param unknowns the redundants that have an equation
 */
record Equations(Scope scope, List<Integer> unknowns) {
    /** The ways to get redundant i from the coefficients. */
    List<Rule> rules(int i) {
        return simultaneous().rules(scope.xId(i));
    }

    /** The size of the terms of redundant i. It is the same for coefficients that are true values or any multiple of them. */
    double terms(int i, ForceSolution solution) {
        Map<String, Double> keys = new HashMap<>();
        for (int row : unknowns) {
            keys.put(scope.deltaId(row, 0), solution.delta(row, 0));
            unknowns.forEach(column -> keys.put(scope.deltaId(row, column), solution.delta(row, column)));
        }
        return simultaneous().terms(scope.xId(i), field -> Objects.requireNonNull(keys.get(field)));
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

    private Simultaneous simultaneous() {
        return new Simultaneous(
                unknowns.stream().map(scope::xId).toList(),
                unknowns.stream().map(this::gap).toList());
    }

    /** δ_i0 + Σ δ_ik X_k, which must vanish. */
    private Rule gap(int i) {
        Rule gap = Rule.of(scope.deltaId(i, 0), 1);
        for (int k : unknowns) {
            gap = gap.plus(1, Rule.of(scope.deltaId(i, k), 1).times(Rule.of(scope.xId(k), 1)));
        }
        return gap;
    }
}
