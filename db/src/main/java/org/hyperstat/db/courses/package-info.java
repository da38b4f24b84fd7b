/** Courses, their rosters, who belongs to them, and the ways in. */
@NullMarked
package org.hyperstat.db.courses;

import org.jspecify.annotations.NullMarked;
