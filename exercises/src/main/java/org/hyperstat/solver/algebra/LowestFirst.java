package org.hyperstat.solver.algebra;

import java.util.Arrays;

/**
 * A queue of indices that serves the lowest count first, and among equal counts the lowest index. An entry is stale
 * once the count of its index has changed. It is a binary heap of longs, which spares an object for each entry.
 */
final class LowestFirst {
    private long[] heap;
    private int size;

    LowestFirst(int expected) {
        heap = new long[expected + 1];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int count, int index) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) count << Integer.SIZE | index;
        int place = size++;
        while (place > 0 && heap[(place - 1) / 2] > entry) {
            heap[place] = heap[(place - 1) / 2];
            place = (place - 1) / 2;
        }
        heap[place] = entry;
    }

    int firstCount() {
        return (int) (heap[0] >> Integer.SIZE);
    }

    /** Removes the first entry and returns its index. */
    int remove() {
        int index = (int) heap[0];
        long last = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int lower = heap[child + 1] < heap[child] ? child + 1 : child;
            if (heap[lower] >= last) {
                break;
            }
            heap[place] = heap[lower];
            place = lower;
        }
        heap[place] = last;
        return index;
    }
}
