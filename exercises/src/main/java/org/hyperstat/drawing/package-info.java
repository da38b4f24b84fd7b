/** Structures, diagrams and plots as SVG, the same for screen and paper. */
@NullMarked
package org.hyperstat.drawing;

import org.jspecify.annotations.NullMarked;
