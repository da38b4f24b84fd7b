/**
 * A state of a determinate system that the student gives whole: what is asked of it, the forces that the student's
 * answers stand for, and where they break equilibrium.
 */
@NullMarked
package org.hyperstat.topic.state;

import org.jspecify.annotations.NullMarked;
