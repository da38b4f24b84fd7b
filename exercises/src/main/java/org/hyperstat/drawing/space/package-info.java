/** Axonometric drawings of grillages and of structures in space: x to the right, y into the picture, z up. */
@NullMarked
package org.hyperstat.drawing.space;

import org.jspecify.annotations.NullMarked;
