/** Grades across students and assignments: the table, its statistics, the log of changes, and all that is kept of a student. */
@NullMarked
package org.hyperstat.db.gradebook;

import org.jspecify.annotations.NullMarked;
