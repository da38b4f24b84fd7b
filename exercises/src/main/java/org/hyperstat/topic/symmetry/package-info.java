/** Symmetry, derived from the structure itself: mirror it, split the load, build the half systems, superpose. */
@NullMarked
package org.hyperstat.topic.symmetry;

import org.jspecify.annotations.NullMarked;
