/**
 * Grillages: straight girders in the plane of x and y, loaded across that plane.
 *
 * <p>z points up, and couples and rotations about x and y follow the right-hand rule. M > 0 stretches the underside,
 * V = dM/ds, and T > 0 points out of the section as tension does.
 */
@NullMarked
package org.hyperstat.structure.grillage;

import org.jspecify.annotations.NullMarked;
