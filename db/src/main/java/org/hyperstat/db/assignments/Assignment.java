package org.hyperstat.db.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Graded work of a course.
 *
 * @param publishedAt null while students cannot see it
 * @param releasedAt when an instructor released results and solutions
 */
public record Assignment(
        long id,
        long courseId,
        AssignmentKind kind,
        String title,
        String instructions,
        Schedule schedule,
        MarkingSettings marking,
        @Nullable Instant publishedAt,
        @Nullable Instant releasedAt) {
    public boolean isHomework() {
        return kind == AssignmentKind.HOMEWORK;
    }

    public boolean isOnPaper() {
        return kind == AssignmentKind.PAPER;
    }

    public boolean isPublished() {
        return publishedAt != null;
    }

    public Assignment with(Schedule other) {
        return new Assignment(id, courseId, kind, title, instructions, other, marking, publishedAt, releasedAt);
    }

    public Assignment with(MarkingSettings other) {
        return new Assignment(id, courseId, kind, title, instructions, schedule, other, publishedAt, releasedAt);
    }
}
