package org.hyperstat.solver.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * Orders the vertices of a graph so that a symmetric factorisation stays sparse: always the one with the fewest
 * neighbours next. Unlike a band ordering, it also serves trees and wheels.
 */
public final class MinimumDegree {
    private final IndexSet[] edges;

    public MinimumDegree(int vertices) {
        edges = IndexSet.empty(vertices);
    }

    /** Joins two different vertices; an edge may be given more than once. */
    public void connect(int one, int other) {
        edges[one].add(other);
        edges[other].add(one);
    }

    /** All vertices, in the order in which to number their unknowns. */
    public List<Integer> order() {
        int[][] neighbours = new int[edges.length][];
        LowestFirst fewestFirst = new LowestFirst(2 * edges.length);
        for (int vertex = 0; vertex < edges.length; vertex++) {
            neighbours[vertex] = edges[vertex].toArray();
            fewestFirst.add(neighbours[vertex].length, vertex);
        }
        List<Integer> order = new ArrayList<>(edges.length);
        boolean[] taken = new boolean[edges.length];
        int[] scratch = new int[edges.length];
        while (order.size() < edges.length) {
            int count = fewestFirst.firstCount();
            int vertex = fewestFirst.remove();
            if (taken[vertex] || count != neighbours[vertex].length) {
                continue;
            }
            taken[vertex] = true;
            order.add(vertex);
            // Eliminating a vertex joins all its neighbours to each other.
            for (int neighbour : neighbours[vertex]) {
                int degree = union(neighbours[neighbour], neighbours[vertex], vertex, neighbour, scratch);
                if (degree != neighbours[neighbour].length) {
                    fewestFirst.add(degree, neighbour);
                    neighbours[neighbour] = new int[degree];
                }
                System.arraycopy(scratch, 0, neighbours[neighbour], 0, degree);
            }
        }
        return order;
    }

    /** Merges two ascending lists into {@code result}, leaving two vertices out, and returns its length. */
    private static int union(int[] one, int[] other, int eliminated, int itself, int[] result) {
        int size = 0;
        int i = 0;
        int k = 0;
        while (i < one.length || k < other.length) {
            int fromOne = i < one.length ? one[i] : Integer.MAX_VALUE;
            int fromOther = k < other.length ? other[k] : Integer.MAX_VALUE;
            int next = Math.min(fromOne, fromOther);
            i += fromOne == next ? 1 : 0;
            k += fromOther == next ? 1 : 0;
            if (next != eliminated && next != itself) {
                result[size++] = next;
            }
        }
        return size;
    }
}
