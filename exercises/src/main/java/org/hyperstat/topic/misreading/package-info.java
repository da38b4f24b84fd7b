/** The problems that a student may take an exercise for: one given forgotten, reversed, misplaced or of another size. */
@NullMarked
package org.hyperstat.topic.misreading;

import org.jspecify.annotations.NullMarked;
