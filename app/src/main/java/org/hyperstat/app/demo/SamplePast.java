package org.hyperstat.app.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hyperstat.app.authoring.assignments.AssignmentDefaults;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.app.demo.SimulatedAttempts.Sitting;
import org.hyperstat.app.grading.regrades.ChangeAuthor;
import org.hyperstat.app.grading.regrades.Regrader;
import org.hyperstat.app.grading.regrades.ScoreOverrides;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.exercise.Options;
import org.hyperstat.grader.Diagnosis;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.hyperstat.grader.points.StepScore;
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

    private static final Options FOR_HOMEWORK = AssignmentDefaults.options(AssignmentKind.HOMEWORK);
    private static final Options FOR_EXAM = AssignmentDefaults.options(AssignmentKind.EXAM);

    private final Assignments assignments;
    private final Tasks tasks;
    private final AssignmentPlans plans;
    private final SimulatedAttempts simulated;
    private final ScoreKeeper scoreKeeper;
    private final ScoreOverrides scoreOverrides;
    private final Regrader regrader;
    private final Clock clock;

    SamplePast(
            Assignments assignments,
            Tasks tasks,
            AssignmentPlans plans,
            SimulatedAttempts simulated,
            ScoreKeeper scoreKeeper,
            ScoreOverrides scoreOverrides,
            Regrader regrader,
            Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.plans = plans;
        this.simulated = simulated;
        this.scoreKeeper = scoreKeeper;
        this.scoreOverrides = scoreOverrides;
        this.regrader = regrader;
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
                new MarkingSettings(
                        MarkingSettings.NO_RULES,
                        MarkingSettings.NO_RULES,
                        3,
                        0.1,
                        0.2,
                        false,
                        MarkingVersion.newest().number()));
        tasks.add(id, TaskSources.newest("degree-count", 2, FOR_HOMEWORK, false), 4, MarkingSettings.NO_RULES);
        Task displacement =
                tasks.add(id, TaskSources.newest("unit-load", 1, FOR_HOMEWORK, false), 6, MarkingSettings.NO_RULES);
        Task beam =
                tasks.add(id, TaskSources.newest("force-beam", 2, FOR_HOMEWORK, true), 10, MarkingSettings.NO_RULES);
        assignments.publish(id, opens);

        AssignmentPlan plan = plans.of(id);
        List<Sitting> all = new ArrayList<>();
        for (int i = 0; i < DID_HOMEWORK; i++) {
            ZonedDateTime start = i == LATECOMER ? due.plusHours(9) : due.minusHours(2 + 5L * i);
            all.add(simulated.solve(plan, sample.students().get(i), start.toInstant()));
            if (i % 3 == 0) {
                simulated.tryAgain(all.get(i), displacement);
            }
        }
        simulated.copy(all.get(COPIER), beam, all);
        all.forEach(sitting -> simulated.handIn(sitting, Duration.ofMinutes(50)));
    }

    private void exam(SampleCourse sample, ZonedDateTime opens) {
        String tooStrict =
                Rules.DEFAULT.withTolerance(Tolerance.parse("0.1% strict")).toJson();
        long id = assignments.create(
                sample.course().id(),
                AssignmentKind.EXAM,
                "Past exam: frames",
                new Schedule(opens.toInstant(), opens.plusHours(2).toInstant(), null, 90, ""),
                new MarkingSettings(
                        MarkingSettings.NO_RULES,
                        tooStrict,
                        null,
                        0,
                        0,
                        false,
                        MarkingVersion.newest().number()));
        tasks.add(id, TaskSources.newest("force-frame", 1, FOR_EXAM, false), 30, MarkingSettings.NO_RULES);
        assignments.publish(id, opens.minusDays(7).toInstant());

        AssignmentPlan plan = plans.of(id);
        List<Attempt> written = new ArrayList<>();
        for (int i = 0; i < SAT_EXAM; i++) {
            Sitting sitting = simulated.solve(
                    plan, sample.students().get(i), opens.plusMinutes(i % 7).toInstant());
            simulated.handIn(sitting, Duration.ofMinutes(55L + i));
            written.add(sitting.attempt());
        }
        overrideASlip(
                plan,
                written,
                new ChangeAuthor(sample.tutor(), opens.plusDays(1).toInstant(), Locale.ENGLISH));
        regrader.apply(
                plan,
                plan.withMarking(
                        AssignmentDefaults.marking(AssignmentKind.EXAM)
                                .withCourseRules(plan.assignment().marking().courseRules()),
                        plan.tasks(),
                        List.of()),
                "A tolerance of 0.1 % failed answers that were right to three figures.",
                new ChangeAuthor(sample.instructor(), opens.plusDays(2).toInstant(), Locale.ENGLISH));
        assignments.release(id, opens.plusDays(3).toInstant());
    }

    private void overrideASlip(AssignmentPlan plan, List<Attempt> written, ChangeAuthor tutor) {
        Task task = plan.tasks().get(0);
        for (Attempt attempt : written) {
            for (StepScore step : new AttemptScorer(plan, scoreKeeper.workOf(attempt))
                    .score(task)
                    .steps()) {
                Diagnosis diagnosis = step.mark().diagnosis();
                if (step.points() == 0 && diagnosis != null && !diagnosis.id().equals("rounding")) {
                    String reason = "The working on paper shows the right method.";
                    scoreOverrides.set(attempt, new StepOverride(task.id(), step.step(), 0.5, reason), tutor);
                    return;
                }
            }
        }
    }
}
