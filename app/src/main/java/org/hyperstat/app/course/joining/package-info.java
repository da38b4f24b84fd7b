/** The two ways into a course: a personal invitation, and the course code with the staff's approval. */
@NullMarked
package org.hyperstat.app.course.joining;

import org.jspecify.annotations.NullMarked;
