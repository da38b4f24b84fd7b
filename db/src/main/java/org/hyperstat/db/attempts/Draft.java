package org.hyperstat.db.attempts;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/** What stands in one field of an attempt, and when it was typed. */
public record Draft(long taskId, String field, String typed, Instant typedAt) {
    /** One for each field and its text. */
    public static List<Draft> ofAll(long taskId, Map<String, String> fields, Instant typedAt) {
        return fields.entrySet().stream()
                .map(field -> new Draft(taskId, field.getKey(), field.getValue(), typedAt))
                .toList();
    }
}
