/** Frames and trusses in space, with z upward. They are counted, not solved, so they have no stiffnesses and no loads. */
@NullMarked
package org.hyperstat.structure.space;

import org.jspecify.annotations.NullMarked;
