package org.hyperstat.app.work.timing;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.TimedWork;
import org.hyperstat.app.authoring.assignments.TimingChange;
import org.hyperstat.app.authoring.assignments.TimingEffect;
import org.hyperstat.app.authoring.assignments.TimingEffect.Line;
import org.hyperstat.app.authoring.assignments.TimingEffect.Outcome;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Carries changed timing over to the attempts: to the deadlines of open ones, and to late deductions. */
@Component
class DeadlineUpdater implements TimedWork {
    private final Roster roster;
    private final Attempts attempts;
    private final Submissions submissions;
    private final ScoreKeeper scoreKeeper;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    DeadlineUpdater(
            Roster roster,
            Attempts attempts,
            Submissions submissions,
            ScoreKeeper scoreKeeper,
            ApplicationEventPublisher events,
            Clock clock) {
        this.roster = roster;
        this.attempts = attempts;
        this.submissions = submissions;
        this.scoreKeeper = scoreKeeper;
        this.events = events;
        this.clock = clock;
    }

    @Override
    public TimingEffect preview(TimingChange change) {
        Predicate<DeadlineMove> changesCredit = changesCredit(change);
        return effect(change, listed -> {
            DeadlineMove move = move(change, listed.rosterEntryId(), listed);
            return new Moved(move, changesCredit.test(move) ? pointsAfter(change, listed) : listed.points());
        });
    }

    @Override
    public TimingEffect follow(TimingChange change) {
        Predicate<DeadlineMove> changesCredit = changesCredit(change);
        return effect(change, listed -> follow(change, listed, changesCredit));
    }

    private Moved follow(TimingChange change, Attempt listed, Predicate<DeadlineMove> changesCredit) {
        Attempt attempt = attempts.lock(listed.id()).orElseThrow(Refusal::outdated);
        DeadlineMove move = move(change, attempt.rosterEntryId(), attempt);
        if (attempt.isOpen() || move.outcome() == Outcome.REOPENED) {
            attempts.openUntil(attempt.id(), move.deadline());
        }
        if (!attempt.isOpen() && move.outcome().givesTime()) {
            events.publishEvent(new TimeReturned(attempt, move.outcome() == Outcome.REOPENED));
        }
        boolean triesReturn =
                move.outcome() == Outcome.REOPENED && change.plan().assignment().isHomework();
        if (triesReturn) {
            takeBackHandIn(attempt);
        }
        boolean rescored = changesCredit.test(move) || (triesReturn && !attempt.awaitsScoring());
        return new Moved(move, rescored ? scoreKeeper.scoreAgain(attempt.id()).after() : attempt.points());
    }

    /** Homework that was handed in too early was also checked, perhaps half typed, which must not cost its student tries. */
    private void takeBackHandIn(Attempt attempt) {
        StoredWork.lastHandIn(submissions.of(attempt.id()))
                .ifPresent(handIn -> submissions.append(
                        attempt.id(),
                        new Submission(Submission.Kind.TAKEN_BACK, handIn.madeAt(), null, null, handIn.answers())));
    }

    /** A student's move, and the points that they have after it. */
    private record Moved(DeadlineMove move, @Nullable Double points) {
        Line line(@Nullable RosterEntry student) {
            Attempt attempt = move.attempt();
            return new Line(
                    student,
                    attempt,
                    move.outcome(),
                    move.before().workingTime(attempt),
                    move.after().workingTime(attempt),
                    points);
        }
    }

    /** The student whose extension changes always has a line; the others only if something changes for them. */
    private TimingEffect effect(TimingChange change, Function<Attempt, Moved> moveAttempt) {
        Line others = new Moved(move(change, null, null), null).line(null);
        if (change.before().equals(change.after())) {
            return new TimingEffect(others, List.of(), false);
        }
        Optional<Long> only = change.entryId();
        Predicate<@Nullable Long> concerned =
                entry -> entry != null && only.map(entry::equals).orElse(true);
        Map<Long, Moved> moved = new HashMap<>();
        attempts.ofAssignment(change.plan().id()).stream()
                .filter(attempt -> concerned.test(attempt.rosterEntryId()))
                .forEach(attempt -> moved.put(attempt.rosterEntryId(), moveAttempt.apply(attempt)));
        Stream.concat(only.stream(), change.after().extensions().keySet().stream())
                .filter(concerned)
                .forEach(entry -> moved.putIfAbsent(entry, new Moved(move(change, entry, null), null)));
        List<Line> lines = roster.all(change.plan().assignment().courseId()).stream()
                .flatMap(student -> Stream.ofNullable(moved.get(student.id())).map(own -> own.line(student)))
                .filter(line -> only.isPresent() || line.outcome() != Outcome.UNCHANGED || line.changesPoints())
                .toList();
        return new TimingEffect(others, lines, releasesSolutions(change));
    }

    private DeadlineMove move(TimingChange change, @Nullable Long entryId, @Nullable Attempt attempt) {
        return new DeadlineMove(
                attempt,
                change.before().deadlinesOf(entryId),
                change.after().deadlinesOf(entryId),
                change.reopens(),
                clock.instant());
    }

    /** Scoring is slow, so it is done only where a late deduction can change. */
    private Predicate<DeadlineMove> changesCredit(TimingChange change) {
        Map<Long, Instant> latest = change.plan().assignment().marking().lateDeduction() == 0
                ? Map.of()
                : submissions.latestOf(change.plan().id());
        return move -> Optional.ofNullable(move.attempt())
                .map(attempt -> latest.get(attempt.id()))
                .filter(move::changesCredit)
                .isPresent();
    }

    private @Nullable Double pointsAfter(TimingChange change, Attempt attempt) {
        StoredWork work = scoreKeeper
                .workOf(attempt)
                .with(change.after().extensions().get(Objects.requireNonNull(attempt.rosterEntryId())));
        AttemptScorer scorer = new AttemptScorer(change.plan(), work);
        return scorer.hasPoints() ? Double.valueOf(scorer.points()) : null;
    }

    private boolean releasesSolutions(TimingChange change) {
        Assignment assignment = change.plan().assignment();
        Instant soon = clock.instant().plus(HandIns.GRACE);
        return Timetables.isReleased(assignment, change.after(), soon)
                && !Timetables.isReleased(assignment, change.before(), soon);
    }
}
