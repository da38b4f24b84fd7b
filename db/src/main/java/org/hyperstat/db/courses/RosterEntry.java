package org.hyperstat.db.courses;

/** A student of a course, with or without an account. Graded work belongs to the entry. */
public record RosterEntry(long id, long courseId, Student student, Enrolment enrolment) {
    public boolean isEnrolled() {
        return enrolment == Enrolment.ENROLLED;
    }

    public boolean isWithdrawn() {
        return enrolment == Enrolment.WITHDRAWN;
    }

    public String name() {
        return student.name();
    }

    public String studentId() {
        return student.studentId();
    }
}
