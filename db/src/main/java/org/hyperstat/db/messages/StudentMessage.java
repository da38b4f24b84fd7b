package org.hyperstat.db.messages;

import org.jspecify.annotations.Nullable;

/** Something that a student is to be told. Only {@link Kind#POINTS_CHANGED} has points. */
public record StudentMessage(
        Kind kind,
        long courseId,
        @Nullable Long assignmentId,
        @Nullable Double oldPoints,
        @Nullable Double newPoints) {
    public enum Kind {
        /** The assignment's note has changed. It is shown while the student works on that assignment. */
        NOTE_CHANGED,
        /** The attempt is open again. It is shown until the next hand-in. */
        REOPENED,
        /** The time had run out, and there is more. It is shown until the student goes on. */
        MORE_TIME,
        POINTS_CHANGED,
        /** A request to join was declined. It is shown until the next request, or until they are let in. */
        DECLINED
    }

    public static StudentMessage about(Kind kind, long courseId, @Nullable Long assignmentId) {
        return new StudentMessage(kind, courseId, assignmentId, null, null);
    }
}
