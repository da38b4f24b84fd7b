package org.hyperstat.app.demo;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** The sample course's staff and students. */
@Component
final class SamplePeople {
    private static final int STUDENTS = 40;

    /** The others have yet to open their invitation. */
    private static final int WITH_ACCOUNT = 37;

    private final Accounts accounts;
    private final Courses courses;
    private final Memberships memberships;
    private final Roster roster;
    private final PasswordEncoder encoder;

    SamplePeople(Accounts accounts, Courses courses, Memberships memberships, Roster roster, PasswordEncoder encoder) {
        this.accounts = accounts;
        this.courses = courses;
        this.memberships = memberships;
        this.roster = roster;
        this.encoder = encoder;
    }

    boolean anyoneExists() {
        return accounts.count("") > 0;
    }

    SampleCourse makeCourse() {
        String hash = encoder.encode(Demo.PASSWORD);
        Course course = courses.create("Structural Analysis II", "Sample course", ZoneId.of("Europe/Berlin"));
        accounts.create(Demo.ADMINISTRATOR, "Sample Administrator", Privilege.ADMINISTER, hash);
        Account instructor = accounts.create(Demo.INSTRUCTOR, "Sample Instructor", Privilege.CREATE_COURSES, hash);
        Account tutor = accounts.create(Demo.TUTOR, "Sample Tutor", Privilege.NONE, hash);
        memberships.addStaff(course.id(), instructor.id(), CourseRole.INSTRUCTOR);
        memberships.addStaff(course.id(), tutor.id(), CourseRole.TUTOR);
        List<RosterEntry> students = IntStream.rangeClosed(1, STUDENTS)
                .mapToObj(number -> student(course, number, hash))
                .toList();
        return new SampleCourse(course, instructor, tutor, students);
    }

    private RosterEntry student(Course course, int number, @Nullable String hash) {
        String name = "Sample Student " + number;
        String login = number == 1 ? Demo.STUDENT : Demo.STUDENT + number;
        Student student = new Student(
                String.format(Locale.ROOT, "%07d", 1000 + number),
                name,
                String.format(Locale.ROOT, "Sample Student %02d", number),
                login + "@example.edu",
                "Group " + (1 + number % 2),
                "");
        RosterEntry entry = roster.add(course.id(), student);
        if (number <= WITH_ACCOUNT) {
            memberships.addStudent(
                    entry, accounts.create(login, name, Privilege.NONE, hash).id());
        }
        return entry;
    }
}
