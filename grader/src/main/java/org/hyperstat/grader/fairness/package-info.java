/** Variants for an exam hall: alike in what they ask, and unlike in their answers. */
@NullMarked
package org.hyperstat.grader.fairness;

import org.jspecify.annotations.NullMarked;
