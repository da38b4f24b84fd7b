package org.hyperstat.db.courses;

import org.jspecify.annotations.Nullable;

/** An account's place in a course. Students, and only they, have a roster entry. */
public record Membership(
        Course course,
        long accountId,
        CourseRole role,
        @Nullable Long rosterEntryId) {}
