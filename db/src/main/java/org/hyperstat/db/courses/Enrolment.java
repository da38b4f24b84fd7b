package org.hyperstat.db.courses;

/** Whether a roster entry takes part in its course. Only those who are enrolled appear in lists and exports. */
public enum Enrolment {
    ENROLLED,
    /** The student has dropped out, and their work is kept. */
    WITHDRAWN,
    /** The entry is no student. It holds what the wrong person did in a student's name. */
    SET_ASIDE
}
