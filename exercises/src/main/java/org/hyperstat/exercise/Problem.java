package org.hyperstat.exercise;

/**
 * Everything that was drawn or given: the structure, and what is asked of it.
 *
 * <p>A problem is a record of plain values, structures and quantities. Attempts store it as JSON under the names of its
 * components, so those names are a stored format.
 */
public interface Problem {
    /** Applies the method. This is a pure function. */
    Exercise pose();
}
