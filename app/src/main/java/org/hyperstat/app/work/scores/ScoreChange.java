package org.hyperstat.app.work.scores;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The points of an attempt before and after it was scored again; null where it had none. */
public record ScoreChange(
        long attemptId, @Nullable Double before, @Nullable Double after) {
    public boolean isChange() {
        return !Objects.equals(before, after);
    }
}
