/**
 * The force method for plane structures: release redundants, find the states of the primary system from equilibrium,
 * and close the gaps by the work equation. It shares no mechanics with the stiffness method.
 */
@NullMarked
package org.hyperstat.solver.force;

import org.jspecify.annotations.NullMarked;
