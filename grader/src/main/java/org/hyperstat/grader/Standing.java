package org.hyperstat.grader;

import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a student may be told of one step while the work is open.
 *
 * @param mark the mark of what now stands in the step's fields; null if that has not been checked
 * @param locked whether the answer can no longer be changed
 * @param note the tries that are left, or why the step waits or is locked; may be {@link Text#EMPTY}
 */
public record Standing(@Nullable Mark mark, boolean locked, Text note) {}
