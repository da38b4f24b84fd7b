/** What the exercises of every topic need: symbols, givens, counting, diagrams, and follow-through by equilibrium. */
@NullMarked
package org.hyperstat.topic.statics;

import org.jspecify.annotations.NullMarked;
