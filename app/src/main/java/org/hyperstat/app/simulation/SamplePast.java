package org.hyperstat.app.simulation;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.Scoring;
import org.hyperstat.app.attempts.StepScore;
import org.hyperstat.app.demo.SampleCourse;
import org.hyperstat.app.demo.SampleData;
import org.hyperstat.app.gradebook.Author;
import org.hyperstat.app.gradebook.Overriding;
import org.hyperstat.app.gradebook.Regrading;
import org.hyperstat.app.simulation.Sittings.Sitting;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Marking;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Source;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.grader.Diagnosis;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Gives the sample course a homework and an exam that are over, with a late hand-in, a copy, an override and a regrade. */
@Component
@Order(20)
class SamplePast implements SampleData {
    /** Each attempt lengthens the demo's first start. The others have missed the assignment. */
    private static final int DID_HOMEWORK = 30;

    private static final int SAT_EXAM = 28;
    private static final int COPIER = 16;
    private static final int LATECOMER = 8;

    private final Assignments assignments;
    private final Tasks tasks;
    private final Schemes schemes;
    private final Sittings sittings;
    private final Grades grades;
    private final Overriding overriding;
    private final Regrading regrading;
    private final Clock clock;

    SamplePast(
            Assignments assignments,
            Tasks tasks,
            Schemes schemes,
            Sittings sittings,
            Grades grades,
            Overriding overriding,
            Regrading regrading,
            Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.schemes = schemes;
        this.sittings = sittings;
        this.grades = grades;
        this.overriding = overriding;
        this.regrading = regrading;
        this.clock = clock;
    }

    @Override
    public void addTo(SampleCourse sample) {
        ZonedDateTime today = clock.instant().atZone(sample.course().timeZone()).truncatedTo(ChronoUnit.DAYS);
        homework(sample, today.minusDays(21).minusMinutes(1));
        exam(sample, today.minusDays(7).withHour(10));
    }

    private void homework(SampleCourse sample, ZonedDateTime due) {
        Instant opens = due.minusDays(7).toInstant();
        long id = assignments.create(
                sample.course().id(),
                AssignmentKind.HOMEWORK,
                "Past homework: first steps",
                new Schedule(opens, due.toInstant(), due.plusDays(2).toInstant(), null, ""),
                new Marking(Marking.NO_RULES, Marking.NO_RULES, 3, 0.1, 0.2, false));
        tasks.add(id, new Source("degree-count", 2, false), 4, Marking.NO_RULES);
        Task displacement = tasks.add(id, new Source("unit-load", 1, false), 6, Marking.NO_RULES);
        Task beam = tasks.add(id, new Source("force-beam", 2, true), 10, Marking.NO_RULES);
        assignments.publish(id, opens);

        Scheme scheme = schemes.of(id);
        List<Sitting> all = new ArrayList<>();
        for (int i = 0; i < DID_HOMEWORK; i++) {
            ZonedDateTime start = i == LATECOMER ? due.plusHours(9) : due.minusHours(2 + 5L * i);
            all.add(sittings.solve(scheme, sample.students().get(i), start.toInstant()));
            if (i % 3 == 0) {
                sittings.tryAgain(all.get(i), displacement);
            }
        }
        sittings.copy(all.get(COPIER), beam, all);
        all.forEach(sitting -> sittings.handIn(sitting, Duration.ofMinutes(50)));
    }

    private void exam(SampleCourse sample, ZonedDateTime opens) {
        String tooStrict = Rules.DEFAULT.withTolerance(Tolerance.parse("0.1%")).toJson();
        long id = assignments.create(
                sample.course().id(),
                AssignmentKind.EXAM,
                "Past exam: frames",
                new Schedule(opens.toInstant(), opens.plusHours(2).toInstant(), null, 90, ""),
                new Marking(Marking.NO_RULES, tooStrict, null, 0, 0, false));
        tasks.add(id, new Source("force-frame", 1, false), 30, Marking.NO_RULES);
        assignments.publish(id, opens.minusDays(7).toInstant());

        Scheme scheme = schemes.of(id);
        List<Attempt> written = new ArrayList<>();
        for (int i = 0; i < SAT_EXAM; i++) {
            Sitting sitting = sittings.solve(
                    scheme, sample.students().get(i), opens.plusMinutes(i % 7).toInstant());
            sittings.handIn(sitting, Duration.ofMinutes(55L + i));
            written.add(sitting.attempt());
        }
        overrideASlip(
                scheme, written, new Author(sample.tutor(), opens.plusDays(1).toInstant(), Locale.ENGLISH));
        regrading.apply(
                scheme,
                new Scheme(
                        scheme.assignment()
                                .with(Marking.PLAIN.withCourseRules(
                                        scheme.assignment().marking().courseRules())),
                        scheme.tasks(),
                        List.of(),
                        scheme.zone()),
                "A tolerance of 0.1 % failed answers that were right to three figures.",
                new Author(sample.instructor(), opens.plusDays(2).toInstant(), Locale.ENGLISH));
        assignments.release(id, opens.plusDays(3).toInstant());
    }

    private void overrideASlip(Scheme scheme, List<Attempt> written, Author tutor) {
        Task task = scheme.tasks().get(0);
        for (Attempt attempt : written) {
            for (StepScore step :
                    new Scoring(scheme, grades.workOf(attempt)).score(task).steps()) {
                Diagnosis diagnosis = step.mark().diagnosis();
                if (step.points() == 0 && diagnosis != null && !diagnosis.id().equals("rounding")) {
                    String reason = "The working on paper shows the right method.";
                    overriding.set(attempt, new StepOverride(task.id(), step.step(), 0.5, reason), tutor);
                    return;
                }
            }
        }
    }
}
