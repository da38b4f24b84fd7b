package org.hyperstat.db.gradebook;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The points of a student's attempt before and after a decision; null where it had none.
 *
 * @param student the name; empty for an attempt that belongs to nobody yet
 */
public record PointsChange(
        long attemptId,
        String student,
        @Nullable Double before,
        @Nullable Double after) {
    public double gain() {
        return Objects.requireNonNullElse(after, 0.0) - Objects.requireNonNullElse(before, 0.0);
    }
}
