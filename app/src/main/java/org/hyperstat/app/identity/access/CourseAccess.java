package org.hyperstat.app.identity.access;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Tab;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Membership;

/** The course of the request and the place that the signed-in account has in it. Templates know it as {@code access}. */
public record CourseAccess(Account account, Membership membership) {
    public Course course() {
        return membership.course();
    }

    public long courseId() {
        return course().id();
    }

    public ZoneId zone() {
        return course().timeZone();
    }

    public boolean isStaff() {
        return membership.role().isStaff();
    }

    public boolean isInstructor() {
        return membership.role() == CourseRole.INSTRUCTOR;
    }

    /** The student's own roster entry. Staff have none. */
    public long rosterEntryId() {
        return Objects.requireNonNull(membership.rosterEntryId(), "staff have no roster entry");
    }

    /** The address of a page of this course, such as {@code path("/people")}. */
    public String path(String rest) {
        return "/courses/" + courseId() + rest;
    }

    /** The view name that sends the browser to a page of this course. */
    public String redirect(String rest) {
        return "redirect:" + path(rest);
    }

    /** The links to the parts of the course that this member may see. */
    public List<Tab> tabs(CurrentPage page) {
        List<String> names = switch (membership.role()) {
            case INSTRUCTOR -> List.of("assignments", "templates", "people", "gradebook", "settings");
            case TUTOR -> List.of("assignments", "people", "gradebook");
            case STUDENT -> List.of("assignments", "progress");
        };
        Tab inAttempt = new Tab("assignments", path("/assignments"), true);
        return names.stream()
                .map(name -> name.equals(inAttempt.name()) && page.current(path("/attempts")) != null
                        ? inAttempt
                        : page.tab(name, path("/" + name)))
                .toList();
    }
}
