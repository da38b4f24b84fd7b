/** Arches, rings and culverts: the force method with integrals along a curved axis. */
@NullMarked
package org.hyperstat.topic.arch;

import org.jspecify.annotations.NullMarked;
