/** The table of all scores of a course, and the log of what staff have changed in it. */
@NullMarked
package org.hyperstat.app.grading.gradebook;

import org.jspecify.annotations.NullMarked;
