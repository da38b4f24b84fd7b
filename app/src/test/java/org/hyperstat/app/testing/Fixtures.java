package org.hyperstat.app.testing;

import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicInteger;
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
import org.springframework.stereotype.Component;

/** Makes accounts and courses that no other test knows. */
@Component
public final class Fixtures {
    public static final String PASSWORD = "sample password";

    private final AtomicInteger serial = new AtomicInteger();
    private final Accounts accounts;
    private final Courses courses;
    private final Memberships memberships;
    private final Roster roster;

    Fixtures(Accounts accounts, Courses courses, Memberships memberships, Roster roster) {
        this.accounts = accounts;
        this.courses = courses;
        this.memberships = memberships;
        this.roster = roster;
    }

    /** Its password is stored unhashed, which makes signing in cheap. */
    public Account account(String name, Privilege privilege) {
        return accounts.create(freeLogin(), name, privilege, "{noop}" + PASSWORD);
    }

    public Account account() {
        return account("Sample User", Privilege.NONE);
    }

    public Account administrator() {
        return account("Sample Administrator", Privilege.ADMINISTER);
    }

    public String freeLogin() {
        return "sample" + serial.incrementAndGet() + "@example.edu";
    }

    public TestCourse course() {
        Course course = courses.create("Structural Analysis II", "Summer 2027", ZoneId.of("Europe/Berlin"));
        Account instructor = account("Sample Instructor", Privilege.CREATE_COURSES);
        Account tutor = account("Sample Tutor", Privilege.NONE);
        memberships.addStaff(course.id(), instructor.id(), CourseRole.INSTRUCTOR);
        memberships.addStaff(course.id(), tutor.id(), CourseRole.TUTOR);
        RosterEntry entry = entry(course);
        return new TestCourse(course, instructor, tutor, enrol(entry), entry);
    }

    /** A further student, without an account. */
    public RosterEntry entry(Course course) {
        int number = serial.incrementAndGet();
        return roster.add(
                course.id(),
                Student.of("%07d".formatted(number), "Sample Student " + number, "s" + number + "@example.edu"));
    }

    /** Gives the roster entry an account. */
    public Account enrol(RosterEntry entry) {
        Account account = account(entry.name(), Privilege.NONE);
        memberships.addStudent(entry, account.id());
        return account;
    }
}
