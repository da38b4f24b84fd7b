package org.hyperstat.solver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.IGrowArray;

/**
 * The rank of a sparse matrix, its independent rows and its null space, by Gaussian elimination.
 *
 * <p>Columns are taken sparsest first, so their numbering does not matter. Each pivot is among the largest entries
 * of both its row and its column (threshold rook pivoting), which is what makes an elimination reveal the rank.
 *
 * <p>The caller scales the matrix so that the entries that matter are about 1: a row that shrinks below
 * {@link #TOLERANCE} counts as dependent.
 */
public final class Elimination {
    public static final double TOLERANCE = 1e-9;

    private static final double NOISE = 1e-14;
    private static final double PIVOT_SHARE = 0.5;

    /**
     * A row weighs on its columns once more for each this many entries. Otherwise one row would sweep along a chain and
     * gather an entry from every link, at a cost that grows with the square of its length.
     */
    private static final int LONG_ROW = 24;

    /** A pivot waits if the rook lands in a column that is heavier by this much, for the same reason. */
    private static final int CROWDED = 24;

    private final int columns;
    private final List<Pivot> pivots;
    private final BitSet independentRows = new BitSet();
    private final BitSet pivotColumns = new BitSet();

    private record Pivot(int row, int column, SparseRow entries) {}

    private Elimination(int columns, List<Pivot> pivots) {
        this.columns = columns;
        this.pivots = pivots;
        for (Pivot pivot : pivots) {
            independentRows.set(pivot.row());
            pivotColumns.set(pivot.column());
        }
    }

    public static Elimination of(int columns, List<SparseRow> rows) {
        return new Elimination(columns, new Remainder(columns, rows).eliminate());
    }

    public int rank() {
        return pivots.size();
    }

    /** Whether the row is one of {@link #rank()} rows that span all others. */
    public boolean isIndependent(int row) {
        return independentRows.get(row);
    }

    /** The columns without a pivot, ascending: one for each dimension of the null space. */
    public List<Integer> freeColumns() {
        return IntStream.range(0, columns)
                .filter(column -> !pivotColumns.get(column))
                .boxed()
                .toList();
    }

    /** The solution of A x = 0 that is 1 in this free column and 0 in the other free ones. */
    public SparseRow nullVector(int freeColumn) {
        if (pivotColumns.get(freeColumn)) {
            throw new IllegalArgumentException("column " + freeColumn + " is not free");
        }
        double[] x = new double[columns];
        x[freeColumn] = 1;
        for (int i = pivots.size() - 1; i >= 0; i--) {
            Pivot pivot = pivots.get(i);
            x[pivot.column()] = -pivot.entries().dot(x) / pivot.entries().get(pivot.column());
        }
        SparseRow.Builder vector = SparseRow.builder();
        for (int column = 0; column < columns; column++) {
            vector.add(column, x[column]);
        }
        return vector.build();
    }

    /** The rows that are still to be eliminated. */
    private static final class Remainder {
        private final SparseRow[] rows;
        /** For each column, the rows that have or once had an entry there. */
        private final IGrowArray[] rowsIn;

        /** For each column, the weight of the rows that have an entry there, and that with which it was last queued. */
        private final int[] weightOn;

        private final int[] queuedWith;
        private final LowestFirst sparsestFirst;

        Remainder(int columns, List<SparseRow> given) {
            rows = new SparseRow[given.size()];
            rowsIn = new IGrowArray[columns];
            weightOn = new int[columns];
            queuedWith = new int[columns];
            sparsestFirst = new LowestFirst(columns);
            Arrays.fill(rows, SparseRow.EMPTY);
            Arrays.setAll(rowsIn, column -> new IGrowArray());
            for (int row = 0; row < rows.length; row++) {
                replace(row, given.get(row));
            }
            for (int column = 0; column < columns; column++) {
                enqueue(column);
            }
        }

        List<Pivot> eliminate() {
            List<Pivot> pivots = new ArrayList<>();
            while (!sparsestFirst.isEmpty()) {
                int weight = sparsestFirst.firstCount();
                int column = sparsestFirst.remove();
                if (weight == queuedWith[column]) {
                    queuedWith[column] = 0;
                    takeTurn(column, weight).ifPresent(pivots::add);
                }
            }
            return pivots;
        }

        /** Eliminates from a column, unless that has become dearer than the weight with which it was queued. */
        private Optional<Pivot> takeTurn(int column, int weight) {
            if (weightOn[column] == 0 || weightOn[column] > weight) {
                enqueue(column);
                return Optional.empty();
            }
            Pivot pivot = pivotFrom(column);
            if (weightOn[pivot.column()] > weight + CROWDED) {
                enqueue(column, weightOn[pivot.column()]);
                return Optional.empty();
            }
            clearColumnOf(pivot);
            enqueue(column);
            return Optional.of(pivot);
        }

        /** Moves like a rook to ever larger entries, until one is large in both its row and its column. */
        private Pivot pivotFrom(int firstColumn) {
            int column = firstColumn;
            while (true) {
                int row = shortestLargeRow(column);
                SparseRow entries = rows[row];
                int largest = entries.largestEntry();
                if (Math.abs(entries.get(column)) >= PIVOT_SHARE * Math.abs(entries.value(largest))) {
                    return new Pivot(row, column, entries);
                }
                column = entries.column(largest);
            }
        }

        private int shortestLargeRow(int column) {
            IGrowArray candidates = rowsIn[column];
            double largest = 0;
            for (int i = 0; i < candidates.length; i++) {
                largest = Math.max(largest, Math.abs(rows[candidates.get(i)].get(column)));
            }
            int shortest = -1;
            for (int i = 0; i < candidates.length; i++) {
                SparseRow row = rows[candidates.get(i)];
                if (Math.abs(row.get(column)) >= PIVOT_SHARE * largest
                        && (shortest < 0 || row.size() < rows[shortest].size())) {
                    shortest = candidates.get(i);
                }
            }
            return shortest;
        }

        private void clearColumnOf(Pivot pivot) {
            replace(pivot.row(), SparseRow.EMPTY);
            IGrowArray candidates = rowsIn[pivot.column()];
            for (int i = 0; i < candidates.length; i++) {
                int row = candidates.get(i);
                if (rows[row].get(pivot.column()) != 0) {
                    replace(row, rows[row].cleared(pivot.column(), pivot.entries(), NOISE));
                }
            }
            for (int entry = 0; entry < pivot.entries().size(); entry++) {
                enqueue(pivot.entries().column(entry));
            }
        }

        private void replace(int row, SparseRow changed) {
            SparseRow old = rows[row];
            boolean vanishes = changed.size() == 0 || Math.abs(changed.value(changed.largestEntry())) < TOLERANCE;
            rows[row] = vanishes ? SparseRow.EMPTY : changed;
            for (int entry = 0; entry < old.size(); entry++) {
                weightOn[old.column(entry)] -= weight(old);
            }
            int oldEntry = 0;
            for (int entry = 0; entry < rows[row].size(); entry++) {
                int column = changed.column(entry);
                weightOn[column] += weight(changed);
                while (oldEntry < old.size() && old.column(oldEntry) < column) {
                    oldEntry++;
                }
                if (oldEntry == old.size() || old.column(oldEntry) != column) {
                    rowsIn[column].add(row);
                }
            }
        }

        private void enqueue(int column) {
            enqueue(column, weightOn[column]);
        }

        private void enqueue(int column, int weight) {
            if (weight > 0 && weight != queuedWith[column]) {
                queuedWith[column] = weight;
                sparsestFirst.add(weight, column);
            }
        }

        private static int weight(SparseRow row) {
            return 1 + row.size() / LONG_ROW;
        }
    }
}
