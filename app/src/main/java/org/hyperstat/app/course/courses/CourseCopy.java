package org.hyperstat.app.course.courses;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.db.Names;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.paper.SeriesDegrees;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.grader.MarkingVersion;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Makes next term's course: the rules, templates and assignments of this one, unpublished, and nobody in it but its maker. */
@Component
class CourseCopy {
    private static final int CODE_LENGTH = 6;

    private final Courses courses;
    private final Memberships memberships;
    private final Assignments assignments;
    private final Tasks tasks;
    private final Templates templates;
    private final SeriesDegrees degrees;

    CourseCopy(
            Courses courses,
            Memberships memberships,
            Assignments assignments,
            Tasks tasks,
            Templates templates,
            SeriesDegrees degrees) {
        this.courses = courses;
        this.memberships = memberships;
        this.assignments = assignments;
        this.tasks = tasks;
        this.templates = templates;
        this.degrees = degrees;
    }

    /** Dates keep their weekday and time of day. Voided steps belong to the old term, and are not copied. The copy is new work, so it has the newest marking version and the newest revision of each family. */
    @Transactional
    Course of(Course old, CourseForm form, int weeksLater, Account maker) {
        Course copy = courses.create(Names.oneLine(form.title()), Names.oneLine(form.term()), form.timeZone());
        memberships.addStaff(copy.id(), maker.id(), CourseRole.INSTRUCTOR);
        assignments.setCourseRules(copy.id(), assignments.courseRules(old.id()));
        Map<Long, Long> copies = templates.copy(old.id(), copy.id());
        Shift shift = new Shift(old.timeZone(), copy.timeZone(), weeksLater);
        for (Assignment assignment : assignments.ofCourse(old.id())) {
            long id = assignments.create(
                    copy.id(),
                    assignment.kind(),
                    assignment.title(),
                    shift.of(assignment.schedule()),
                    assignment.marking().withVersion(MarkingVersion.newest().number()));
            assignments.describe(id, assignment.title(), assignment.instructions());
            for (Task task : tasks.of(assignment.id())) {
                Task copied = tasks.add(id, renewed(task.source().copied(copies)), task.points(), task.rules());
                degrees.of(task.id()).ifPresent(degree -> degrees.set(copied.id(), degree));
            }
        }
        return copy;
    }

    private static TaskSource renewed(TaskSource source) {
        return Catalogue.newest(source.family())
                .map(family -> source.withRevision(family.revision()))
                .orElse(source);
    }

    private record Shift(ZoneId from, ZoneId to, int weeks) {
        /** Last term's students know the old access code. */
        Schedule of(Schedule old) {
            String code = old.accessCode().isEmpty() ? "" : Tokens.legible(CODE_LENGTH);
            return new Schedule(of(old.opensAt()), of(old.dueAt()), of(old.lateUntil()), old.minutes(), code);
        }

        private @Nullable Instant of(@Nullable Instant time) {
            return time == null
                    ? null
                    : time.atZone(from)
                            .toLocalDateTime()
                            .plusWeeks(weeks)
                            .atZone(to)
                            .toInstant();
        }
    }
}
