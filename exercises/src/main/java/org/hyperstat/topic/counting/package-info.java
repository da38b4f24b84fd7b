/** What can be told of a structure without its loads: its static and kinematic degree, and whether it moves. */
@NullMarked
package org.hyperstat.topic.counting;

import org.jspecify.annotations.NullMarked;
