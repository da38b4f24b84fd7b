package org.hyperstat.db.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * More time for one student.
 *
 * @param dueAt replaces the assignment's due date, if it is later
 * @param extraMinutes are added to the due date and to the time limit
 */
public record Extension(
        long assignmentId, long rosterEntryId, @Nullable Instant dueAt, int extraMinutes) {}
