package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;

/** Which columns of a matrix are independent, by QR with column pivoting. The entries must be pure numbers near 1. */
final class Rank {
    /** What is left of a column that depends on the others, at most. */
    static final double NEGLIGIBLE = 1e-9;

    private final int[] order;
    private final DMatrixRMaj triangle;
    private final int rank;

    Rank(DMatrixRMaj matrix) {
        if (matrix.getNumElements() == 0 || CommonOps_DDRM.elementMaxAbs(matrix) <= NEGLIGIBLE) {
            order = new int[matrix.numCols];
            Arrays.setAll(order, column -> column);
            triangle = new DMatrixRMaj(0, matrix.numCols);
            rank = 0;
            return;
        }
        var qr = new QRColPivDecompositionHouseholderColumn_DDRM();
        qr.decompose(matrix);
        order = qr.getColPivots();
        triangle = qr.getR(null, true);
        int found = 0;
        while (found < qr.getRank() && Math.abs(triangle.get(found, found)) > NEGLIGIBLE) {
            found++;
        }
        rank = found;
    }

    int rank() {
        return rank;
    }

    /** A largest set of independent columns, ascending. */
    int[] independent() {
        int[] columns = Arrays.copyOf(order, rank);
        Arrays.sort(columns);
        return columns;
    }

    /** A basis of the vectors that the matrix takes to zero. */
    List<double[]> nullSpace() {
        List<double[]> basis = new ArrayList<>();
        if (rank == triangle.numCols) {
            return basis;
        }
        DMatrixRMaj leading = rank == 0 ? triangle : CommonOps_DDRM.extract(triangle, 0, rank, 0, rank);
        for (int dependent = rank; dependent < triangle.numCols; dependent++) {
            double[] shares = new double[rank];
            for (int i = 0; i < rank; i++) {
                shares[i] = -triangle.get(i, dependent);
            }
            TriangularSolver_DDRM.solveU(leading.data, shares, rank);
            double[] vector = new double[triangle.numCols];
            vector[order[dependent]] = 1;
            for (int i = 0; i < rank; i++) {
                vector[order[i]] = shares[i];
            }
            basis.add(Vectors.withoutRounding(vector));
        }
        return basis;
    }
}
