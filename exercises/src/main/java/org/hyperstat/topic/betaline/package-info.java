/** The β_nn line of a beam, frame or grillage by stepwise elimination, and the influence line that it gives. */
@NullMarked
package org.hyperstat.topic.betaline;

import org.jspecify.annotations.NullMarked;
