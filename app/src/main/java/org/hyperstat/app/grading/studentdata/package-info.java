/** Hands out or erases everything that a course stores about one student. */
@NullMarked
package org.hyperstat.app.grading.studentdata;

import org.jspecify.annotations.NullMarked;
