package org.hyperstat.app.identity.access;

import org.hyperstat.db.courses.CourseRole;

/** The members of a course to whom a page is open. */
public enum Audience {
    MEMBERS,
    STUDENTS,
    /** Tutors and instructors. */
    STAFF,
    INSTRUCTORS;

    boolean includes(CourseRole role) {
        return switch (this) {
            case MEMBERS -> true;
            case STUDENTS -> role == CourseRole.STUDENT;
            case STAFF -> role.isStaff();
            case INSTRUCTORS -> role == CourseRole.INSTRUCTOR;
        };
    }
}
