/** What leaves a course: files of grades, and one student's data, which can also be erased. */
@NullMarked
package org.hyperstat.app.export;

import org.jspecify.annotations.NullMarked;
