package org.hyperstat.app.grading.regrades;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.PointsChange;
import org.hyperstat.db.gradebook.SettingChange;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Changes what decides the points of an assignment, and marks all its attempts again. Overrides stay as they are. */
@Component
public class Regrader {
    private final AssignmentPlans plans;
    private final Assignments assignments;
    private final Tasks tasks;
    private final Attempts attempts;
    private final Roster roster;
    private final ScoreKeeper scoreKeeper;
    private final ScoringQueue scoringQueue;
    private final StepTitles titles;
    private final GradeLog log;

    Regrader(
            AssignmentPlans plans,
            Assignments assignments,
            Tasks tasks,
            Attempts attempts,
            Roster roster,
            ScoreKeeper scoreKeeper,
            ScoringQueue scoringQueue,
            StepTitles titles,
            GradeLog log) {
        this.plans = plans;
        this.assignments = assignments;
        this.tasks = tasks;
        this.attempts = attempts;
        this.roster = roster;
        this.scoreKeeper = scoreKeeper;
        this.scoringQueue = scoringQueue;
        this.titles = titles;
        this.log = log;
    }

    /**
     * What a regrade would do.
     *
     * @param marked how many attempts have points
     * @param changes the greatest loss first
     */
    record Forecast(List<SettingChange> amendments, int marked, List<PointsChange> changes) {
        public long losses() {
            return changes.stream().filter(change -> change.gain() < 0).count();
        }

        public boolean isIdle() {
            return amendments.isEmpty() && changes.isEmpty();
        }

        public String seal() {
            return Regrader.seal(amendments);
        }
    }

    /** A hash of the changed settings. The form sends it back, which proves that exactly these were previewed. */
    static String seal(List<SettingChange> amendments) {
        return Tokens.hash(amendments.toString());
    }

    List<SettingChange> amendments(AssignmentPlan before, AssignmentPlan after, Locale language) {
        return SettingChanges.between(before, after, task -> titles.plain(task, language));
    }

    /** Works out what a regrade would change, without applying it. */
    Forecast forecast(AssignmentPlan before, AssignmentPlan after, Locale language) {
        scoringQueue.scoreAllOf(before.id());
        Map<Long, String> names = roster.all(before.assignment().courseId()).stream()
                .collect(Collectors.toMap(RosterEntry::id, RosterEntry::name));
        List<Attempt> marked = attempts.ofAssignment(before.id()).stream()
                .filter(attempt -> attempt.points() != null)
                .toList();
        List<PointsChange> changes = marked.stream()
                .map(attempt -> new PointsChange(
                        attempt.id(),
                        names.getOrDefault(attempt.rosterEntryId(), ""),
                        attempt.points(),
                        new AttemptScorer(after, scoreKeeper.workOf(attempt)).points()))
                .filter(change -> change.gain() != 0)
                .sorted(Comparator.comparingDouble(PointsChange::gain))
                .toList();
        return new Forecast(amendments(before, after, language), marked.size(), changes);
    }

    /**
     * Regrades all attempts or none, and returns the id of the log's entry.
     *
     * @throws Refusal if the assignment is no longer marked as in {@code before}
     */
    @Transactional
    public long apply(AssignmentPlan before, AssignmentPlan after, String reason, ChangeAuthor author) {
        List<SettingChange> amendments = amendments(before, after, author.language());
        AssignmentPlan locked = plans.lock(before.id());
        if (!locked.assignment().marking().equals(before.assignment().marking())
                || !locked.tasks().equals(before.tasks())
                || !locked.voided().equals(before.voided())) {
            throw Refusal.outdated();
        }
        assignments.mark(before.id(), after.assignment().marking());
        after.tasks().forEach(tasks::update);
        before.voided().forEach(voided -> tasks.restoreStep(voided.taskId(), voided.step()));
        after.voided().forEach(tasks::voidStep);

        long decision = log.add(
                before.assignment().courseId(),
                new GradeDecision(
                        GradeDecision.Kind.REGRADE,
                        before.id(),
                        null,
                        author.account(),
                        author.now(),
                        reason,
                        amendments));
        // An attempt stays locked from its turn to the end, so those who are still working come last.
        List<Attempt> inTurn = attempts.ofAssignment(before.id()).stream()
                .sorted(Comparator.comparing(Attempt::isOpen))
                .toList();
        for (Attempt attempt : inTurn) {
            ScoreChange change = scoreKeeper.scoreAgain(attempt.id());
            if (change.isChange()) {
                log.addChange(decision, attempt.id(), change.before(), change.after());
            }
        }
        return decision;
    }
}
