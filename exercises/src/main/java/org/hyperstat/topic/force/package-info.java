/** The force method for any plane structure, and the families that draw beams, frames and trusses for it. */
@NullMarked
package org.hyperstat.topic.force;

import org.jspecify.annotations.NullMarked;
