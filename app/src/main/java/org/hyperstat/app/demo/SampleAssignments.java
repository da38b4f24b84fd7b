package org.hyperstat.app.demo;

import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.hyperstat.app.authoring.assignments.AssignmentDefaults;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.courses.Course;
import org.hyperstat.exercise.Options;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Gives the sample course a homework and an exam that are open now. */
@Component
@Order(10)
class SampleAssignments implements SampleData {
    /** Long enough that a demo which is kept still has something to try. */
    private static final int DAYS_OPEN = 180;

    private static final String ACCESS_CODE = "SAMPLE";

    private static final Options FOR_HOMEWORK = AssignmentDefaults.options(AssignmentKind.HOMEWORK);
    private static final Options FOR_EXAM = AssignmentDefaults.options(AssignmentKind.EXAM);

    private final Assignments assignments;
    private final Tasks tasks;
    private final Clock clock;

    SampleAssignments(Assignments assignments, Tasks tasks, Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.clock = clock;
    }

    @Override
    public void addTo(SampleCourse sample) {
        Instant now = clock.instant();
        Course course = sample.course();
        ZonedDateTime due = now.atZone(course.timeZone())
                .plusDays(DAYS_OPEN)
                .truncatedTo(ChronoUnit.DAYS)
                .minusMinutes(1);

        Schedule withLateWork =
                new Schedule(null, due.toInstant(), due.plusDays(3).toInstant(), null, "");
        long homework = assignments.create(
                course.id(),
                AssignmentKind.HOMEWORK,
                "Sample homework: the force method",
                withLateWork,
                AssignmentDefaults.marking(AssignmentKind.HOMEWORK));
        tasks.add(homework, TaskSources.newest("force-beam", 1, FOR_HOMEWORK, false), 10, MarkingSettings.NO_RULES);
        tasks.add(homework, TaskSources.newest("force-frame", 1, FOR_HOMEWORK, true), 10, MarkingSettings.NO_RULES);
        assignments.publish(homework, now);

        String title = "Sample exam";
        long exam = assignments.create(
                course.id(),
                AssignmentKind.EXAM,
                title,
                new Schedule(null, due.toInstant(), null, 90, ACCESS_CODE),
                AssignmentDefaults.marking(AssignmentKind.EXAM));
        assignments.describe(
                exam,
                title,
                "In a real exam the invigilator gives out the access code. Here it is " + ACCESS_CODE + ".");
        tasks.add(exam, TaskSources.newest("force-beam", 2, FOR_EXAM, false), 20, MarkingSettings.NO_RULES);
        tasks.add(exam, TaskSources.newest("force-truss", 2, FOR_EXAM, false), 20, MarkingSettings.NO_RULES);
        assignments.publish(exam, now);
    }
}
