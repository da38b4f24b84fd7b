/** Turns marks into points: shares of a task, voided steps, overrides, late credit and rounding. */
@NullMarked
package org.hyperstat.grader.points;

import org.jspecify.annotations.NullMarked;
