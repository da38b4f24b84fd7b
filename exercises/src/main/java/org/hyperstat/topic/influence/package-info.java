/** Influence lines as deflected shapes, and the load patterns and envelopes that are read off them. */
@NullMarked
package org.hyperstat.topic.influence;

import org.jspecify.annotations.NullMarked;
