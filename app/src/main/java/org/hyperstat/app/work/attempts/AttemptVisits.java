package org.hyperstat.app.work.attempts;

import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.app.work.timing.Timetables;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.springframework.stereotype.Component;

/** Decides who may see an attempt, and how much of it. */
@Component
class AttemptVisits {
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final Timetables timetables;
    private final HandIns handIns;
    private final ScoringQueue scoringQueue;
    private final Clock clock;

    AttemptVisits(
            AssignmentPlans plans,
            Attempts attempts,
            Timetables timetables,
            HandIns handIns,
            ScoringQueue scoringQueue,
            Clock clock) {
        this.plans = plans;
        this.attempts = attempts;
        this.timetables = timetables;
        this.handIns = handIns;
        this.scoringQueue = scoringQueue;
        this.clock = clock;
    }

    /** Opens an attempt for its owner, or for the staff of its course. A trial is open to its owner alone. */
    AttemptVisit open(CourseAccess access, long attemptId) {
        Instant now = clock.instant();
        Attempt found = attempts.find(attemptId).orElseThrow(Refusal::notFound);
        boolean own = isOwn(access, found);
        if (!own && (!access.isStaff() || found.isTrial())) {
            throw Refusal.notFound();
        }
        AssignmentPlan plan = plans.visibleTo(access, found.assignmentId());
        if (found.isWithdrawn()) {
            throw Refusal.notFound("entry.isWithdrawn");
        }
        Attempt attempt = handIns.handedInIfOverdue(found, now);
        Deadlines deadlines = timetables.deadlinesOf(attempt, plan);
        boolean released = !attempt.isOpen() && timetables.isReleased(plan, now);
        AttemptVisit visit = new AttemptVisit(
                plan, attempt, deadlines, AttemptStage.of(deadlines, attempt, released, now), own, now);
        if (attempt.awaitsScoring() && visit.showsPoints()) {
            scoringQueue.score(attemptId);
        }
        return visit;
    }

    private static boolean isOwn(CourseAccess access, Attempt attempt) {
        return access.isStaff()
                ? Objects.equals(attempt.trialAccountId(), access.account().id())
                : Objects.equals(attempt.rosterEntryId(), access.rosterEntryId());
    }

    /** Refuses an attempt that is not the viewer's own, as {@link #openOwn} does, but loads less for a student. */
    void requireOwn(CourseAccess access, long attemptId) {
        if (access.isStaff()
                || attempts.find(attemptId)
                        .filter(found -> isOwn(access, found))
                        .isEmpty()) {
            openOwn(access, attemptId);
        }
    }

    AttemptVisit openOwn(CourseAccess access, long attemptId) {
        AttemptVisit visit = open(access, attemptId);
        if (!visit.own()) {
            throw Refusal.forbidden();
        }
        return visit;
    }
}
