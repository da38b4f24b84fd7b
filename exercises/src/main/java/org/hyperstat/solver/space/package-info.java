/** The degree and the mechanisms of frames and trusses in space. */
@NullMarked
package org.hyperstat.solver.space;

import org.jspecify.annotations.NullMarked;
