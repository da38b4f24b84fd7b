/** Continuous beams by the three-moment equations: support moments, fixed points, haunches and equal spans. */
@NullMarked
package org.hyperstat.topic.continuous;

import org.jspecify.annotations.NullMarked;
