package org.hyperstat.solver.algebra;

/**
 * Three rows by three columns of a sparse matrix. Working on these, written out, is several times faster than looking
 * up each entry. A vector's three values for a block start at an index that is passed with it.
 *
 * <p>A block on the diagonal uses only its lower triangle. Once factorised, it holds D on the diagonal and L below.
 */
final class Block {
    static final int SIZE = 3;

    private double a11;
    private double a12;
    private double a13;
    private double a21;
    private double a22;
    private double a23;
    private double a31;
    private double a32;
    private double a33;

    /** A block for the diagonal that has that many rows; its empty slots get the pivot 1. */
    static Block onDiagonal(int rows) {
        Block block = new Block();
        block.a22 = rows < 2 ? 1 : 0;
        block.a33 = rows < 3 ? 1 : 0;
        return block;
    }

    /** Adds factor · left · rightᵀ. */
    void addProduct(double factor, double[] left, int row, double[] right, int column) {
        double l1 = factor * left[row];
        double l2 = factor * left[row + 1];
        double l3 = factor * left[row + 2];
        double r1 = right[column];
        double r2 = right[column + 1];
        double r3 = right[column + 2];
        a11 += l1 * r1;
        a12 += l1 * r2;
        a13 += l1 * r3;
        a21 += l2 * r1;
        a22 += l2 * r2;
        a23 += l2 * r3;
        a31 += l3 * r1;
        a32 += l3 * r2;
        a33 += l3 * r3;
    }

    /** Subtracts left · rightᵀ. */
    void subtractProduct(Block left, Block right) {
        a11 -= left.a11 * right.a11 + left.a12 * right.a12 + left.a13 * right.a13;
        a12 -= left.a11 * right.a21 + left.a12 * right.a22 + left.a13 * right.a23;
        a13 -= left.a11 * right.a31 + left.a12 * right.a32 + left.a13 * right.a33;
        a21 -= left.a21 * right.a11 + left.a22 * right.a12 + left.a23 * right.a13;
        a22 -= left.a21 * right.a21 + left.a22 * right.a22 + left.a23 * right.a23;
        a23 -= left.a21 * right.a31 + left.a22 * right.a32 + left.a23 * right.a33;
        a31 -= left.a31 * right.a11 + left.a32 * right.a12 + left.a33 * right.a13;
        a32 -= left.a31 * right.a21 + left.a32 * right.a22 + left.a33 * right.a23;
        a33 -= left.a31 * right.a31 + left.a32 * right.a32 + left.a33 * right.a33;
    }

    /** Replaces a block on the diagonal by its factors L and D. */
    void factorise() {
        double l21 = a21 / a11;
        double l31 = a31 / a11;
        a22 -= l21 * a21;
        a32 -= l31 * a21;
        double l32 = a32 / a22;
        a33 = a33 - l31 * a31 - l32 * a32;
        a21 = l21;
        a31 = l31;
        a32 = l32;
    }

    /** Turns a block below a factorised one into its part of L, and leaves its part of L D in {@code undivided}. */
    void divide(Block pivot, Block undivided) {
        undivided.a11 = a11;
        undivided.a21 = a21;
        undivided.a31 = a31;
        undivided.a12 = a12 - a11 * pivot.a21;
        undivided.a22 = a22 - a21 * pivot.a21;
        undivided.a32 = a32 - a31 * pivot.a21;
        undivided.a13 = a13 - a11 * pivot.a31 - undivided.a12 * pivot.a32;
        undivided.a23 = a23 - a21 * pivot.a31 - undivided.a22 * pivot.a32;
        undivided.a33 = a33 - a31 * pivot.a31 - undivided.a32 * pivot.a32;
        a11 = undivided.a11 / pivot.a11;
        a21 = undivided.a21 / pivot.a11;
        a31 = undivided.a31 / pivot.a11;
        a12 = undivided.a12 / pivot.a22;
        a22 = undivided.a22 / pivot.a22;
        a32 = undivided.a32 / pivot.a22;
        a13 = undivided.a13 / pivot.a33;
        a23 = undivided.a23 / pivot.a33;
        a33 = undivided.a33 / pivot.a33;
    }

    void solveL(double[] x, int row) {
        x[row + 1] -= a21 * x[row];
        x[row + 2] -= a31 * x[row] + a32 * x[row + 1];
    }

    void solveD(double[] x, int row) {
        x[row] /= a11;
        x[row + 1] /= a22;
        x[row + 2] /= a33;
    }

    void solveTransposedL(double[] x, int row) {
        x[row + 1] -= a32 * x[row + 2];
        x[row] -= a21 * x[row + 1] + a31 * x[row + 2];
    }

    /** Takes this block times the values of its columns from the values of its rows. */
    void subtractFromRows(double[] x, int row, int column) {
        double x1 = x[column];
        double x2 = x[column + 1];
        double x3 = x[column + 2];
        x[row] -= a11 * x1 + a12 * x2 + a13 * x3;
        x[row + 1] -= a21 * x1 + a22 * x2 + a23 * x3;
        x[row + 2] -= a31 * x1 + a32 * x2 + a33 * x3;
    }

    /** Takes the transposed block times the values of its rows from the values of its columns. */
    void subtractFromColumns(double[] x, int row, int column) {
        double x1 = x[row];
        double x2 = x[row + 1];
        double x3 = x[row + 2];
        x[column] -= a11 * x1 + a21 * x2 + a31 * x3;
        x[column + 1] -= a12 * x1 + a22 * x2 + a32 * x3;
        x[column + 2] -= a13 * x1 + a23 * x2 + a33 * x3;
    }
}
