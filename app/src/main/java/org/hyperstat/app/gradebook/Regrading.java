package org.hyperstat.app.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.app.access.Tokens;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.attempts.Backlog;
import org.hyperstat.app.attempts.GradeChange;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.Scoring;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.Amendment;
import org.hyperstat.db.gradebook.Decision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.PointsChange;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Changes what decides the points of an assignment, and marks all its attempts again. Overrides stay as they are. */
@Component
public class Regrading {
    private final Schemes schemes;
    private final Assignments assignments;
    private final Tasks tasks;
    private final Attempts attempts;
    private final Roster roster;
    private final Grades grades;
    private final Backlog backlog;
    private final StepTitles titles;
    private final GradeLog log;

    Regrading(
            Schemes schemes,
            Assignments assignments,
            Tasks tasks,
            Attempts attempts,
            Roster roster,
            Grades grades,
            Backlog backlog,
            StepTitles titles,
            GradeLog log) {
        this.schemes = schemes;
        this.assignments = assignments;
        this.tasks = tasks;
        this.attempts = attempts;
        this.roster = roster;
        this.grades = grades;
        this.backlog = backlog;
        this.titles = titles;
        this.log = log;
    }

    /**
     * What a regrade would do.
     *
     * @param marked how many attempts have points
     * @param changes the greatest loss first
     */
    record Forecast(List<Amendment> amendments, int marked, List<PointsChange> changes) {
        public long losses() {
            return changes.stream().filter(change -> change.gain() < 0).count();
        }

        public boolean isIdle() {
            return amendments.isEmpty() && changes.isEmpty();
        }

        public String seal() {
            return Regrading.seal(amendments);
        }
    }

    /** Equal only for the same amendments, so that a form can prove that they have been previewed. */
    static String seal(List<Amendment> amendments) {
        return Tokens.hash(amendments.toString());
    }

    List<Amendment> amendments(Scheme before, Scheme after, Locale language) {
        return Amendments.between(before, after, task -> titles.plain(task, language));
    }

    /** Stores nothing of it. */
    Forecast forecast(Scheme before, Scheme after, Locale language) {
        backlog.clear(before.id());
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
                        new Scoring(after, grades.workOf(attempt)).score().points()))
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
    public long apply(Scheme before, Scheme after, String reason, Author author) {
        List<Amendment> amendments = amendments(before, after, author.language());
        Scheme locked = schemes.lock(before.id());
        if (!locked.assignment().marking().equals(before.assignment().marking())
                || !locked.tasks().equals(before.tasks())
                || !locked.voided().equals(before.voided())) {
            throw new Refusal(HttpStatus.CONFLICT, "error.409.advice");
        }
        assignments.mark(before.id(), after.assignment().marking());
        after.tasks().forEach(tasks::update);
        before.voided().forEach(voided -> tasks.restoreStep(voided.taskId(), voided.step()));
        after.voided().forEach(tasks::voidStep);

        long decision = log.add(
                before.assignment().courseId(),
                new Decision(
                        Decision.Kind.REGRADE, before.id(), null, author.account(), author.now(), reason, amendments));
        // An attempt stays locked from its turn to the end, so those who are still working come last.
        List<Attempt> inTurn = attempts.ofAssignment(before.id()).stream()
                .sorted(Comparator.comparing(Attempt::isOpen))
                .toList();
        for (Attempt attempt : inTurn) {
            GradeChange change = grades.refresh(attempt.id());
            if (change.isChange()) {
                log.addChange(decision, attempt.id(), change.before(), change.after());
            }
        }
        return decision;
    }
}
