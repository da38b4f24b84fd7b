/** Reads rosters as learning platforms and people save them, and imports them into a course. */
@NullMarked
package org.hyperstat.app.course.rosters;

import org.jspecify.annotations.NullMarked;
