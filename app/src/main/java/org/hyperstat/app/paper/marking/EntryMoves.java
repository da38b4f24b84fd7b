package org.hyperstat.app.paper.marking;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Confirmation;
import org.hyperstat.app.paper.marking.SheetAnswerEntry.Declined;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.paper.SheetEntries;
import org.hyperstat.db.paper.SheetLine;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Withdraws and restores the entry of a sheet, and swaps the students of two. Each is logged, and loses no answer. */
@Component
class EntryMoves {
    private final AssignmentPlans plans;
    private final SheetAnswerEntry answerEntry;
    private final SheetEntries entries;
    private final Attempts attempts;
    private final ScoreKeeper scoreKeeper;
    private final SheetLog log;

    EntryMoves(
            AssignmentPlans plans,
            SheetAnswerEntry answerEntry,
            SheetEntries entries,
            Attempts attempts,
            ScoreKeeper scoreKeeper,
            SheetLog log) {
        this.plans = plans;
        this.answerEntry = answerEntry;
        this.entries = entries;
        this.attempts = attempts;
        this.scoreKeeper = scoreKeeper;
        this.log = log;
    }

    /** Two entered sheets whose students can be swapped. */
    record Swap(EnteredSheet one, EnteredSheet other) {
        public List<SheetLine> lines() {
            return List.of(one.line(), other.line());
        }

        public String seal() {
            return sealOf(one) + sealOf(other);
        }
    }

    /** Stands for the entry as a page showed it, so that one which has changed since is not moved unseen. */
    static String sealOf(EnteredSheet sheet) {
        return Confirmation.seal(
                sheet.attemptId(),
                sheet.student().id(),
                sheet.versions().size(),
                String.valueOf(sheet.line().points()));
    }

    /** Returns whose entry it was. */
    @Transactional
    public RosterEntry withdraw(long assignmentId, int number, Confirmation shown, Account author) {
        AssignmentPlan plan = plans.lock(assignmentId);
        EnteredSheet sheet = movable(assignmentId, number);
        if (shown.awaits(sealOf(sheet))) {
            throw new Declined("entry.changed");
        }
        log.add(log.begin(plan, GradeDecision.Kind.ENTRY_WITHDRAWN, sheet.student(), author), takeOff(sheet));
        return sheet.student();
    }

    /** Withdraws without logging. The caller holds the assignment's lock. */
    ScoreChange takeOff(EnteredSheet sheet) {
        Attempt attempt = attempts.lock(sheet.attemptId()).orElseThrow();
        entries.withdraw(attempt.id());
        return new ScoreChange(attempt.id(), attempt.points(), null);
    }

    /** Returns whose entry it is. It is scored by the rules as they are now. */
    @Transactional
    public RosterEntry restore(long assignmentId, int number, Account author) {
        AssignmentPlan plan = plans.lock(assignmentId);
        SheetEntries.Withdrawn withdrawn =
                entries.withdrawn(assignmentId, number).orElseThrow(() -> new Declined("entry.noneWithdrawn"));
        RosterEntry student = answerEntry.writer(
                assignmentId, answerEntry.current(assignmentId, number).line(), withdrawn.student());
        entries.restore(withdrawn.attemptId());
        log.add(
                log.begin(plan, GradeDecision.Kind.ENTRY_RESTORED, student, author),
                scoreKeeper.scoreAgain(withdrawn.attemptId()));
        return student;
    }

    Swap swapOf(long assignmentId, int number, int otherNumber) {
        if (number == otherNumber) {
            throw new Declined("entry.swap.same");
        }
        return new Swap(movable(assignmentId, number), movable(assignmentId, otherNumber));
    }

    /** The answers, and the points that staff have set, stay with their sheets. */
    @Transactional
    public void swap(long assignmentId, int number, int otherNumber, Confirmation shown, Account author) {
        AssignmentPlan plan = plans.lock(assignmentId);
        Swap swap = swapOf(assignmentId, number, otherNumber);
        if (shown.awaits(swap.seal())) {
            throw new Declined("entry.changed");
        }
        Attempt first = attempts.lock(
                        Math.min(swap.one().attemptId(), swap.other().attemptId()))
                .orElseThrow();
        Attempt second = attempts.lock(
                        Math.max(swap.one().attemptId(), swap.other().attemptId()))
                .orElseThrow();
        entries.swap(
                swap.one().attemptId(),
                swap.one().student().id(),
                swap.other().attemptId(),
                swap.other().student().id());
        long decision = log.begin(plan, GradeDecision.Kind.SHEET_SWAP, null, author);
        log.add(decision, new ScoreChange(first.id(), second.points(), first.points()));
        log.add(decision, new ScoreChange(second.id(), first.points(), second.points()));
    }

    /** False for an attempt that was reopened for its student, since it may hold their own work. */
    boolean isOnlyFromPaper(EnteredSheet sheet) {
        return sheet.versions().stream().allMatch(version -> version.kind() == Submission.Kind.TRANSCRIPT)
                && attempts.find(sheet.attemptId())
                        .filter(attempt -> !attempt.isOpen())
                        .isPresent();
    }

    private EnteredSheet movable(long assignmentId, int number) {
        EnteredSheet sheet = answerEntry.current(assignmentId, number);
        if (!sheet.isEntered()) {
            throw new Declined("entry.none", String.valueOf(number));
        }
        if (!isOnlyFromPaper(sheet)) {
            throw new Declined("desk.student.online", sheet.student().name());
        }
        return sheet;
    }
}
