/** Assignments as instructors set them: tasks, rules, dates and extensions, and the editor for them. */
@NullMarked
package org.hyperstat.app.authoring.assignments;

import org.jspecify.annotations.NullMarked;
