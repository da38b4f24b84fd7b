/**
 * A pin-ended bar under a pulsating axial force, after Mettler (1941). Closed forms give the keys; a bar of lumped masses
 * and the integration of its motion over time check them.
 *
 * <p>Values are in the units in which they are given and asked: kN, m, kg/m and rad/s, but mm for deflections, cm for
 * sections and N/mm² for stresses.
 */
@NullMarked
package org.hyperstat.topic.pulsating;

import org.jspecify.annotations.NullMarked;
