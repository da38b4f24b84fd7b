/**
 * Lines, arrows, labels and dimension chains, and the SVG that is written from them. It knows no mechanics.
 *
 * <p>Everything is in picture units with y up. A picture should stay about 520 units wide to be legible on a phone.
 */
@NullMarked
package org.hyperstat.drawing.canvas;

import org.jspecify.annotations.NullMarked;
