package org.hyperstat.app.testing;

import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.RosterEntry;

/** A course in Berlin with one member in each role. {@code entry} is the roster entry of {@code student}. */
public record TestCourse(Course course, Account instructor, Account tutor, Account student, RosterEntry entry) {
    public long id() {
        return course.id();
    }

    public String path(String rest) {
        return "/courses/" + id() + rest;
    }
}
