package org.hyperstat.solver.force;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.StructureException;

/** The work that independent states of self-stress do on each other's deformations, inverted to close their gaps. */
final class WorkMatrix {
    private final List<double[]> states;
    private final DMatrixRMaj inverse;

    WorkMatrix(List<double[]> states, UnaryOperator<double[]> deformations) {
        this.states = states;
        inverse = new DMatrixRMaj(states.size(), states.size());
        for (int i = 0; i < states.size(); i++) {
            double[] deformed = deformations.apply(states.get(i));
            for (int k = 0; k <= i; k++) {
                double work = Vectors.dot(states.get(k), deformed, Vectors.ROUNDING);
                inverse.set(i, k, work);
                inverse.set(k, i, work);
            }
        }
        if (!states.isEmpty() && !CommonOps_DDRM.invertSPD(inverse, inverse)) {
            throw new StructureException(SolverFaults.text("unsolvable.stiffnesses"));
        }
    }

    double inverse(int i, int k) {
        return inverse.get(i, k);
    }

    /** Adds to {@code forces} the mix of the states that closes the gaps which these deformations open. */
    void close(double[] deformations, double[] forces) {
        double[] gaps = new double[states.size()];
        Arrays.setAll(gaps, i -> Vectors.dot(states.get(i), deformations));
        for (int i = 0; i < gaps.length; i++) {
            double amount = 0;
            for (int k = 0; k < gaps.length; k++) {
                amount -= inverse.get(i, k) * gaps[k];
            }
            Vectors.add(forces, amount, states.get(i));
        }
    }
}
