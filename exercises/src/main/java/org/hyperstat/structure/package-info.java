/**
 * The structure as the books draw it: nodes, members, supports and loads, and nothing of how it is solved.
 *
 * <p>x points right, y up, and moments turn counter-clockwise. A member's dashed fibre lies to the right of its direction.
 */
@NullMarked
package org.hyperstat.structure;

import org.jspecify.annotations.NullMarked;
