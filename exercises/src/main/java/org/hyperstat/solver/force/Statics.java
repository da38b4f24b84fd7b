package org.hyperstat.solver.force;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A determinate primary system: its forces follow from equilibrium, its displacements from the transposed equations. */
final class Statics {
    /** An inverse of at most this norm leaves every singular value a thousand times above {@link Rank#NEGLIGIBLE}. */
    private static final double MODERATE = 1e-3 / Rank.NEGLIGIBLE;

    private final Equilibrium equilibrium;
    private final List<Cut> cuts;
    private final DMatrixRMaj inverse;

    /** There are as many equations and cuts as unknowns. If they depend on each other, the forces mean nothing. */
    Statics(Equilibrium equilibrium, List<Cut> cuts) {
        this.equilibrium = equilibrium;
        this.cuts = cuts;
        inverse = equilibrium.matrix(cuts);
        GaussJordan.invert(inverse);
    }

    /** Whether the equations are so far from depending on each other that their {@link Rank} need not be asked. */
    boolean isClearlyStable() {
        double squares = Vectors.dot(inverse.data, inverse.data);
        return squares <= MODERATE * MODERATE;
    }

    Equilibrium equilibrium() {
        return equilibrium;
    }

    /** Those of the redundants. */
    List<Cut> cuts() {
        return cuts;
    }

    double[] forcesUnder(Loading loading) {
        DMatrixRMaj loads = DMatrixRMaj.wrap(inverse.numCols, 1, equilibrium.loadTerms(loading, cuts));
        return Vectors.withoutRounding(CommonOps_DDRM.mult(inverse, loads, null).data);
    }

    /** The forces when that cut, counted from 0, carries 1 in the equations' units. */
    double[] unitForces(int cut) {
        return Vectors.withoutRounding(CommonOps_DDRM.extractColumn(inverse, equilibrium.equations() + cut, null).data);
    }

    /** The unit-load theorem for every equation at once: the displacements of the nodes, then the gaps in the cuts. */
    double[] displacements(double[] deformations) {
        DMatrixRMaj given = DMatrixRMaj.wrap(inverse.numRows, 1, deformations);
        DMatrixRMaj displacements = CommonOps_DDRM.multTransA(inverse, given, null);
        CommonOps_DDRM.changeSign(displacements);
        return Vectors.clearUpTo(displacements.data, Vectors.ROUNDING * Vectors.largest(deformations));
    }
}
