/** Messages to students: sending them, and showing them at the top of their pages. */
@NullMarked
package org.hyperstat.app.course.messages;

import org.jspecify.annotations.NullMarked;
