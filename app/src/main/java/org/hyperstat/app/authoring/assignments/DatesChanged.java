package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Published, in the same transaction, when a schedule or an extension has changed.
 *
 * @param entryId the one student whom it concerns, or null for all
 * @param accountId who made the change
 */
public record DatesChanged(
        long assignmentId, @Nullable Long entryId, Deadlines before, Deadlines after, long accountId) {
    /** The earlier of the old and the new due date; work up to then was and is on time. Null if there is none. */
    public @Nullable Instant since() {
        return Stream.of(before.due(), after.due())
                .flatMap(Stream::ofNullable)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
