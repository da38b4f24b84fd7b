package org.hyperstat.db.paper;

import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;

/**
 * Where the marking of one sheet stands.
 *
 * @param student who wrote it or, until it is marked, whose name is on it
 * @param attemptId null until it is marked
 */
public record SheetLine(
        int number,
        String group,
        @Nullable RosterEntry student,
        @Nullable Long attemptId,
        @Nullable Double points) {}
