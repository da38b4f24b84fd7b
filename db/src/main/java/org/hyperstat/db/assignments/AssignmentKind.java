package org.hyperstat.db.assignments;

public enum AssignmentKind {
    /** Steps are checked as the student goes. */
    HOMEWORK,
    /** Written online, with no feedback until the results are released. */
    EXAM,

    /** Written on printed sheets, whose answers the staff enter. */
    PAPER
}
