package org.hyperstat.app.work.timing;

import java.time.Instant;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.attempts.Attempt;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Looks up the times that follow from an assignment and its extensions: an attempt's deadlines, and the release. */
@Component
public class Timetables {
    private final Extensions extensions;

    Timetables(Extensions extensions) {
        this.extensions = extensions;
    }

    public Deadlines deadlinesOf(Attempt attempt, AssignmentPlan plan) {
        Long entryId = attempt.rosterEntryId();
        return plan.deadlinesOf(
                attempt,
                entryId == null ? null : extensions.find(plan.id(), entryId).orElse(null));
    }

    /** When the solutions of homework come out by themselves: once nobody can work on it, extensions included. */
    public @Nullable Instant lastDeadline(AssignmentPlan plan) {
        Instant common = plan.deadlines(null).closes();
        if (common == null || !plan.assignment().isHomework()) {
            return null;
        }
        return extensions.of(plan.id()).stream()
                .flatMap(
                        extension -> Stream.ofNullable(plan.deadlines(extension).closes()))
                .reduce(common, (latest, own) -> own.isAfter(latest) ? own : latest);
    }

    /** Whether students who have handed in may see their results and the solutions. */
    public boolean isReleased(AssignmentPlan plan, Instant now) {
        if (plan.assignment().releasedAt() != null) {
            return true;
        }
        Instant last = lastDeadline(plan);
        return last != null && now.isAfter(last.plus(HandIns.GRACE));
    }
}
