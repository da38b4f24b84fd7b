/**
 * The sparse stiffness method for plane structures, and their stability.
 *
 * <p>Each member is reduced to at most three uncoupled natural modes: sets of end forces that are in equilibrium and
 * respect its releases. A mode that strains the member is a spring between the nodes; one that does not is an exact
 * constraint. Everything along a member follows from its end forces by statics and by integrating its strains.
 */
@NullMarked
package org.hyperstat.solver.stiffness;

import org.jspecify.annotations.NullMarked;
