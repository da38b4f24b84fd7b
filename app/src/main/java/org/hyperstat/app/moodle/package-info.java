/** Variants as Cloze questions in Moodle XML, for departments that must stay inside Moodle. */
@NullMarked
package org.hyperstat.app.moodle;

import org.jspecify.annotations.NullMarked;
