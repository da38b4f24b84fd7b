/** Displacements by the work equation with a unit load, for any plane structure, and the family that asks for them. */
@NullMarked
package org.hyperstat.topic.unitload;

import org.jspecify.annotations.NullMarked;
