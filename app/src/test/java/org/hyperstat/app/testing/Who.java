package org.hyperstat.app.testing;

import java.util.EnumSet;
import java.util.Set;

/** The people as whom every route is tried. */
public enum Who {
    SIGNED_OUT,
    /** The student of the {@link TestCourse}, to whom a route's attempt or other personal thing belongs. */
    STUDENT,
    /** Another student of the same course. */
    CLASSMATE,
    TUTOR,
    INSTRUCTOR,
    OTHER_STUDENT,
    OTHER_INSTRUCTOR,
    /** In no course. */
    ADMINISTRATOR;

    public static final Set<Who> EVERYONE = Set.of(values());
    public static final Set<Who> SIGNED_IN = EnumSet.complementOf(EnumSet.of(SIGNED_OUT));
    public static final Set<Who> MEMBERS = Set.of(STUDENT, CLASSMATE, TUTOR, INSTRUCTOR);
    public static final Set<Who> STUDENTS = Set.of(STUDENT, CLASSMATE);
    public static final Set<Who> OWNER = Set.of(STUDENT);
    public static final Set<Who> STAFF = Set.of(TUTOR, INSTRUCTOR);
    public static final Set<Who> INSTRUCTORS = Set.of(INSTRUCTOR);
    public static final Set<Who> ADMINISTRATORS = Set.of(ADMINISTRATOR);
}
