/** The home page with one's courses, and creating a course and changing its settings. */
@NullMarked
package org.hyperstat.app.course.courses;

import org.jspecify.annotations.NullMarked;
