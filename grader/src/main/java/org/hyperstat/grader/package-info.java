/** Marks what a student typed. It walks the step graph of an exercise and knows no mechanics. */
@NullMarked
package org.hyperstat.grader;

import org.jspecify.annotations.NullMarked;
