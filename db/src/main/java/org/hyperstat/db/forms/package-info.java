/** The forms that are being handled, and the outcomes of those that were. */
@NullMarked
package org.hyperstat.db.forms;

import org.jspecify.annotations.NullMarked;
