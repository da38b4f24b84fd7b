package org.hyperstat.db.courses;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** All that a course holds. A new table whose rows do not go by {@code ON DELETE CASCADE} is added to {@link #DELETIONS}. */
@Repository
public class CourseContents {
    private static final String OF_COURSE = " WHERE course_id = :course";
    private static final String OF_ASSIGNMENTS = " WHERE assignment_id IN (SELECT id FROM assignment" + OF_COURSE + ")";

    /** In an order that the foreign keys allow. */
    private static final List<String> DELETIONS = List.of(
            "grade_decision" + OF_COURSE,
            "paper_sheet" + OF_ASSIGNMENTS,
            "attempt" + OF_ASSIGNMENTS,
            "assignment" + OF_COURSE,
            "template" + OF_COURSE,
            "course_rules" + OF_COURSE,
            "invitation" + OF_COURSE,
            "join_request" + OF_COURSE,
            "roster_upload" + OF_COURSE,
            "former_member" + OF_COURSE,
            "membership" + OF_COURSE,
            "roster_entry" + OF_COURSE,
            "course WHERE id = :course");

    private final JdbcClient jdbc;

    public CourseContents(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Withdrawn students and discarded assignments are counted too, and trials by staff are not. */
    public record Counts(int students, int assignments, int templates, int attempts, int openAttempts) {}

    public Counts count(long courseId) {
        String attempts = "attempt" + OF_ASSIGNMENTS + " AND trial_account_id IS NULL";
        return new Counts(
                count(courseId, "roster_entry" + OF_COURSE + " AND enrolment <> 'SET_ASIDE'"),
                count(courseId, "assignment" + OF_COURSE),
                count(courseId, "template" + OF_COURSE),
                count(courseId, attempts),
                count(courseId, attempts + " AND handed_in_at IS NULL"));
    }

    /** Deletes the course and all that it holds. The accounts of its members stay. */
    @Transactional
    public void delete(long courseId) {
        DELETIONS.forEach(rows ->
                jdbc.sql("DELETE FROM " + rows).param("course", courseId).update());
    }

    private int count(long courseId, String rows) {
        return jdbc.sql("SELECT COUNT(*) FROM " + rows)
                .param("course", courseId)
                .query(Integer.class)
                .single();
    }
}
