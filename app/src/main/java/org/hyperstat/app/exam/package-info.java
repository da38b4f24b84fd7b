/** Paper exams apart from any database: exam files, dealing and printing the sheets, and tables of answers. */
@NullMarked
package org.hyperstat.app.exam;

import org.jspecify.annotations.NullMarked;
