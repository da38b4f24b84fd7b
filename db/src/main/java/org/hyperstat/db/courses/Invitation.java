package org.hyperstat.db.courses;

import java.time.Instant;

/** A personal, one-time way into a course. */
public sealed interface Invitation {
    long id();

    String token();

    long courseId();

    /** It holds until it is used or renewed. */
    record ForStudent(long id, String token, long courseId, long rosterEntryId) implements Invitation {}

    record ForStaff(long id, String token, long courseId, CourseRole role, String name, Instant expiresAt)
            implements Invitation {}
}
