package org.hyperstat.solver.stiffness;

import org.hyperstat.solver.algebra.SparseRow;

/**
 * A mode of a member that does not yield, in terms of the unknown displacements.
 *
 * @param row the work of the mode's force on each unknown
 * @param imposed the value of that work at which the mode carries nothing
 */
record Tie(int member, Element.Mode mode, SparseRow row, double imposed) {}
