/** Storey frames and Vierendeel girders by slope-deflection, with the rotations gathered into groups. */
@NullMarked
package org.hyperstat.topic.storey;

import org.jspecify.annotations.NullMarked;
