/** The β_nn line of a beam or single-storey frame by stepwise elimination, and the influence line that it gives. */
@NullMarked
package org.hyperstat.topic.betaline;

import org.jspecify.annotations.NullMarked;
