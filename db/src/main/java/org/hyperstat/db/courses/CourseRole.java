package org.hyperstat.db.courses;

/** In rising order of rights. */
public enum CourseRole {
    STUDENT,
    TUTOR,
    INSTRUCTOR;

    public boolean isStaff() {
        return this != STUDENT;
    }
}
