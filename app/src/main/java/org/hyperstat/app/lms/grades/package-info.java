/** Files of grades for spreadsheets, Moodle and Canvas. */
@NullMarked
package org.hyperstat.app.lms.grades;

import org.jspecify.annotations.NullMarked;
