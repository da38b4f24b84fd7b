package org.hyperstat.app.grading.regrades;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.StepNames;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.gradebook.PointsChange;
import org.hyperstat.grader.points.Points;
import org.hyperstat.grader.points.StepScore;
import org.hyperstat.grader.points.TaskScore;
import org.springframework.stereotype.Component;

/** Works out what a regrade would change, without applying it. */
@Component
class Forecaster {
    private final Attempts attempts;
    private final Roster roster;
    private final ScoreKeeper scoreKeeper;
    private final ScoringQueue scoringQueue;
    private final Regrader regrader;
    private final RegradeRuns runs;

    Forecaster(
            Attempts attempts,
            Roster roster,
            ScoreKeeper scoreKeeper,
            ScoringQueue scoringQueue,
            Regrader regrader,
            RegradeRuns runs) {
        this.attempts = attempts;
        this.roster = roster;
        this.scoreKeeper = scoreKeeper;
        this.scoringQueue = scoringQueue;
        this.regrader = regrader;
        this.runs = runs;
    }

    /** @param progress is told the percentage that is done */
    Forecast forecast(AssignmentPlan before, AssignmentPlan after, Locale language, IntConsumer progress) {
        runs.finishAllOf(Set.of(before.id()));
        scoringQueue.scoreAllOf(before.id());
        List<Attempt> marked = attempts.ofAssignment(before.id()).stream()
                .filter(attempt -> attempt.points() != null)
                .toList();
        List<PointsChange> changes = new ArrayList<>();
        List<Forecast.OverrideChange> overrides = new ArrayList<>();
        for (Attempt attempt : marked) {
            StoredWork work = scoreKeeper.workOf(attempt);
            AttemptScorer now = new AttemptScorer(before, work);
            AttemptScorer then = new AttemptScorer(after, work);
            changes.add(new PointsChange(attempt.id(), "", attempt.points(), then.points()));
            for (StepOverride override : work.overrides()) {
                Task task = before.task(override.taskId()).orElseThrow();
                TaskScore changed = then.score(after.task(task.id()).orElseThrow());
                changeOf(attempt, before.numberOf(task), override.step(), now.score(task), changed, language)
                        .ifPresent(overrides::add);
            }
            progress.accept(100 * changes.size() / marked.size());
        }
        changes.removeIf(change -> change.gain() == 0);
        changes.sort(Comparator.comparingDouble(PointsChange::gain));
        return new Forecast(regrader.amendments(before, after, language), marked.size(), changes, overrides);
    }

    /** The students' names, by the ids of their attempts. */
    Map<Long, String> names(AssignmentPlan plan) {
        Map<Long, String> byEntry = roster.names(plan.assignment().courseId());
        return attempts.ofAssignment(plan.id()).stream()
                .collect(Collectors.toMap(Attempt::id, attempt -> byEntry.getOrDefault(attempt.rosterEntryId(), "")));
    }

    private static Optional<Forecast.OverrideChange> changeOf(
            Attempt attempt, int task, String step, TaskScore before, TaskScore after, Locale language) {
        StepScore old = before.step(step).orElse(null);
        StepScore now = after.step(step).orElse(null);
        if (old == null || now == null) {
            return Optional.empty();
        }
        PointsChange points =
                new PointsChange(attempt.id(), "", Points.rounded(old.points()), Points.rounded(now.points()));
        if (points.gain() == 0 && Objects.equals(old.voided(), now.voided())) {
            return Optional.empty();
        }
        String name =
                StepNames.nameOf(after.exercise().step(step).orElseThrow()).plain(language);
        return Optional.of(new Forecast.OverrideChange(task, name, points, Points.rounded(now.max())));
    }
}
