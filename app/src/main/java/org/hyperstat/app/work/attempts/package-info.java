/** The pages on which a student works on an assignment, and the saving and checking of their answers. */
@NullMarked
package org.hyperstat.app.work.attempts;

import org.jspecify.annotations.NullMarked;
