/** The principle of virtual work: forces from virtual displacements, and displacements from virtual forces. */
@NullMarked
package org.hyperstat.topic.virtual;

import org.jspecify.annotations.NullMarked;
