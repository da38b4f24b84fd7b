/** The staff's pages about the people of a course. */
@NullMarked
package org.hyperstat.app.course.people;

import org.jspecify.annotations.NullMarked;
