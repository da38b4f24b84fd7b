package org.hyperstat.app.attempts;

import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.assignments.Deadlines;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides who may see an attempt, and how much of it. */
@Component
class Visits {
    private final Schemes schemes;
    private final Attempts attempts;
    private final Extensions extensions;
    private final Grades grades;
    private final HandIns handIns;
    private final Backlog backlog;
    private final Clock clock;

    Visits(
            Schemes schemes,
            Attempts attempts,
            Extensions extensions,
            Grades grades,
            HandIns handIns,
            Backlog backlog,
            Clock clock) {
        this.schemes = schemes;
        this.attempts = attempts;
        this.extensions = extensions;
        this.grades = grades;
        this.handIns = handIns;
        this.backlog = backlog;
        this.clock = clock;
    }

    /** For its owner, and for the staff of its course unless it is a colleague's trial. */
    Visit open(CourseAccess access, long attemptId) {
        Instant now = clock.instant();
        Attempt found = attempts.find(attemptId).orElseThrow(Refusal::notFound);
        boolean own = isOwn(access, found);
        if (!own && (!access.isStaff() || found.isTrial())) {
            throw Refusal.notFound();
        }
        Scheme scheme = schemes.visibleTo(access, found.assignmentId());
        Attempt attempt = handIns.settled(found, now);
        Deadlines deadlines = grades.deadlinesOf(attempt, scheme);
        boolean released = !attempt.isOpen() && isReleased(scheme, now);
        Visit visit = new Visit(scheme, attempt, deadlines, Stage.of(deadlines, attempt, released, now), own, now);
        if (attempt.awaitsScoring() && visit.showsPoints()) {
            backlog.score(attemptId);
        }
        return visit;
    }

    private static boolean isOwn(CourseAccess access, Attempt attempt) {
        return access.isStaff()
                ? Objects.equals(attempt.trialAccountId(), access.account().id())
                : Objects.equals(attempt.rosterEntryId(), access.rosterEntryId());
    }

    /** Refuses what {@link #openOwn} refuses. A roster entry is of one course, so for a student the row alone decides. */
    void requireOwn(CourseAccess access, long attemptId) {
        if (access.isStaff()
                || attempts.find(attemptId)
                        .filter(found -> isOwn(access, found))
                        .isEmpty()) {
            openOwn(access, attemptId);
        }
    }

    Visit openOwn(CourseAccess access, long attemptId) {
        Visit visit = open(access, attemptId);
        if (!visit.own()) {
            throw Refusal.forbidden();
        }
        return visit;
    }

    /** When the solutions of homework come out by themselves: once nobody can work on it, extensions included. */
    @Nullable
    Instant lastDeadline(Scheme scheme) {
        Instant common = scheme.deadlines(null).closes();
        if (common == null || !scheme.assignment().isHomework()) {
            return null;
        }
        return extensions.of(scheme.id()).stream()
                .flatMap(extension ->
                        Stream.ofNullable(scheme.deadlines(extension).closes()))
                .reduce(common, (latest, own) -> own.isAfter(latest) ? own : latest);
    }

    boolean isReleased(Scheme scheme, Instant now) {
        if (scheme.assignment().releasedAt() != null) {
            return true;
        }
        Instant last = lastDeadline(scheme);
        return last != null && now.isAfter(last.plus(HandIns.GRACE));
    }
}
