/** Assignments on paper: choosing their variants, printing them, and entering what the students wrote. */
@NullMarked
package org.hyperstat.app.paper;

import org.jspecify.annotations.NullMarked;
