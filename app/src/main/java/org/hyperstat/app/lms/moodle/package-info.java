/** Variants as Cloze questions in Moodle XML, for departments that must stay inside Moodle. */
@NullMarked
package org.hyperstat.app.lms.moodle;

import org.jspecify.annotations.NullMarked;
