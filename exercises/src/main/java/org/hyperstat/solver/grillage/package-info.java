/**
 * Solves grillages twice. The force method takes whole girders as free bodies; the stiffness method takes their spans as
 * elements. They share the numbering of a node's freedoms, and the integration that turns a result into curves.
 */
@NullMarked
package org.hyperstat.solver.grillage;

import org.jspecify.annotations.NullMarked;
