/** Working on an assignment: starting, saving, checking and handing in, and the scores that follow from it. */
@NullMarked
package org.hyperstat.app.attempts;

import org.jspecify.annotations.NullMarked;
