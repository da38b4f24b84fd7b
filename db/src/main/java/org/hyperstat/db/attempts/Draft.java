package org.hyperstat.db.attempts;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What stands in one field of an attempt.
 *
 * @param typedAt as the browser tells it, which orders the saves of several tabs
 * @param savedAt when the server first received this text; null if that is not known
 */
public record Draft(
        long taskId,
        String field,
        String typed,
        Instant typedAt,
        @Nullable Instant savedAt) {
    public Draft(long taskId, String field, String typed, Instant typedAt) {
        this(taskId, field, typed, typedAt, null);
    }

    public Draft withSavedAt(Instant time) {
        return new Draft(taskId, field, typed, typedAt, time);
    }

    /** One for each field and its text. */
    public static List<Draft> ofAll(long taskId, Map<String, String> fields, Instant typedAt) {
        return fields.entrySet().stream()
                .map(field -> new Draft(taskId, field.getKey(), field.getValue(), typedAt))
                .toList();
    }
}
