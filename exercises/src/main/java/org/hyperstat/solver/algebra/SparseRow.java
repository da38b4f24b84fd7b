package org.hyperstat.solver.algebra;

import java.util.Arrays;

/** An immutable vector that holds only its entries other than zero, in ascending columns. */
public final class SparseRow {
    public static final SparseRow EMPTY = new SparseRow(new int[0], new double[0], 0);

    private final int[] columns;
    private final double[] values;
    private final int size;

    private SparseRow(int[] columns, double[] values, int size) {
        this.columns = columns;
        this.values = values;
        this.size = size;
    }

    public static Builder builder() {
        return new Builder();
    }

    public static SparseRow unit(int column) {
        return new SparseRow(new int[] {column}, new double[] {1}, 1);
    }

    /** The number of entries. */
    public int size() {
        return size;
    }

    public int column(int entry) {
        return columns[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    /** The value in a column, or zero. */
    public double get(int column) {
        int entry = Arrays.binarySearch(columns, 0, size, column);
        return entry < 0 ? 0 : values[entry];
    }

    /** This row scaled so that its largest entry has the size 1. */
    public SparseRow normalised() {
        if (size == 0) {
            return this;
        }
        double largest = Math.abs(values[largestEntry()]);
        double[] scaled = new double[size];
        Arrays.setAll(scaled, entry -> values[entry] / largest);
        return new SparseRow(columns, scaled, size);
    }

    int largestEntry() {
        int largest = 0;
        for (int entry = 1; entry < size; entry++) {
            if (Math.abs(values[entry]) > Math.abs(values[largest])) {
                largest = entry;
            }
        }
        return largest;
    }

    double dot(double[] dense) {
        double sum = 0;
        for (int entry = 0; entry < size; entry++) {
            sum += values[entry] * dense[columns[entry]];
        }
        return sum;
    }

    /** This row less the multiple of the pivot row that clears the column. Entries below {@code noise} are dropped. */
    SparseRow cleared(int column, SparseRow pivot, double noise) {
        double factor = get(column) / pivot.get(column);
        Builder result = new Builder(size + pivot.size);
        int mine = 0;
        int theirs = 0;
        while (mine < size || theirs < pivot.size) {
            int myColumn = mine < size ? columns[mine] : Integer.MAX_VALUE;
            int theirColumn = theirs < pivot.size ? pivot.columns[theirs] : Integer.MAX_VALUE;
            int next = Math.min(myColumn, theirColumn);
            double value = myColumn == next ? values[mine++] : 0;
            value -= theirColumn == next ? factor * pivot.values[theirs++] : 0;
            if (next != column && Math.abs(value) > noise) {
                result.append(next, value);
            }
        }
        return result.build();
    }

    /** Collects the entries of one row. Long rows are best given in ascending columns. */
    public static final class Builder {
        private static final int USUAL_SIZE = 6;

        private int[] columns;
        private double[] values;
        private int size;

        private Builder() {
            this(USUAL_SIZE);
        }

        private Builder(int capacity) {
            columns = new int[capacity];
            values = new double[capacity];
        }

        /** Adds to the entry in that column. */
        public Builder add(int column, double value) {
            if (value == 0) {
                return this;
            }
            if (size < columns.length && (size == 0 || columns[size - 1] < column)) {
                append(column, value);
                return this;
            }
            int entry = size;
            while (entry > 0 && columns[entry - 1] >= column) {
                entry--;
            }
            if (entry < size && columns[entry] == column) {
                values[entry] += value;
                if (values[entry] == 0) {
                    shift(entry + 1, -1);
                }
            } else {
                shift(entry, 1);
                columns[entry] = column;
                values[entry] = value;
            }
            return this;
        }

        /** The row; the builder is empty again afterwards. */
        public SparseRow build() {
            SparseRow row = new SparseRow(columns, values, size);
            columns = EMPTY.columns;
            values = EMPTY.values;
            size = 0;
            return row;
        }

        /** Copies the entries to that place, and returns their number. The builder is empty again afterwards. */
        int moveTo(int[] toColumns, double[] toValues, int place) {
            int moved = size;
            for (int entry = 0; entry < moved; entry++) {
                toColumns[place + entry] = columns[entry];
                toValues[place + entry] = values[entry];
            }
            size = 0;
            return moved;
        }

        int size() {
            return size;
        }

        private void append(int column, double value) {
            columns[size] = column;
            values[size++] = value;
        }

        private void shift(int from, int by) {
            if (size + by > columns.length) {
                columns = Arrays.copyOf(columns, 2 * size + USUAL_SIZE);
                values = Arrays.copyOf(values, columns.length);
            }
            if (from < size) {
                System.arraycopy(columns, from, columns, from + by, size - from);
                System.arraycopy(values, from, values, from + by, size - from);
            }
            size += by;
        }
    }
}
