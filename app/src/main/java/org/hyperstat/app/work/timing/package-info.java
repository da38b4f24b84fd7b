/** When an attempt starts and ends: deadlines, hand-ins, outages and the release of results. */
@NullMarked
package org.hyperstat.app.work.timing;

import org.jspecify.annotations.NullMarked;
