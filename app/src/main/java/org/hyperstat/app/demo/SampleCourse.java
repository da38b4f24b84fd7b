package org.hyperstat.app.demo;

import java.util.List;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.RosterEntry;

/** The demo's course with its people. The first of the students is the one whose login the demo prints. */
public record SampleCourse(Course course, Account instructor, Account tutor, List<RosterEntry> students) {}
