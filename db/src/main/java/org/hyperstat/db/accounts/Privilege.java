package org.hyperstat.db.accounts;

/** What an account may do outside any course. Each includes those before it; none opens a course. */
public enum Privilege {
    NONE,
    CREATE_COURSES,
    ADMINISTER
}
