/** Keeps heavy work out of the way of students' saves: in the background, or a few requests at a time. */
@NullMarked
package org.hyperstat.app.platform.jobs;

import org.jspecify.annotations.NullMarked;
