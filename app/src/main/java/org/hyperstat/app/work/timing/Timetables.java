package org.hyperstat.app.work.timing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.authoring.assignments.Timing;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Outages;
import org.hyperstat.db.attempts.Attempt;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Looks up what follows from the timing of assignments: deadlines, stages and the release. */
@Component
public class Timetables {
    private final Extensions extensions;
    private final Outages outages;

    Timetables(Extensions extensions, Outages outages) {
        this.extensions = extensions;
        this.outages = outages;
    }

    /** Where one student stands with one assignment. */
    public record Standing(
            Assignment assignment,
            Deadlines deadlines,
            @Nullable Attempt attempt,
            AttemptStage stage) {}

    public Deadlines deadlinesOf(Attempt attempt, AssignmentPlan plan) {
        Long entryId = attempt.rosterEntryId();
        return plan.deadlinesOf(
                attempt,
                entryId == null ? null : extensions.find(plan.id(), entryId).orElse(null));
    }

    /** Where someone without an extension or an attempt stands with each of these assignments of the course. */
    public List<Standing> ofEveryone(long courseId, List<Assignment> all, Instant now) {
        return standings(courseId, all, List.of(), List.of(), now);
    }

    /** The same for the student who has these attempts. */
    public List<Standing> ofStudent(long courseId, List<Assignment> all, long entryId, List<Attempt> own, Instant now) {
        return standings(courseId, all, extensions.ofStudent(entryId), own, now);
    }

    /** When the solutions of homework come out by themselves: once nobody can work on it, extensions included. */
    public @Nullable Instant lastDeadline(AssignmentPlan plan) {
        return plan.assignment().isHomework()
                ? timingOf(plan.assignment(), plan.outages()).lastDeadline()
                : null;
    }

    /** Whether students who have handed in may see their results and the solutions. */
    public boolean isReleased(AssignmentPlan plan, Instant now) {
        return isReleased(plan.assignment(), plan.outages(), now);
    }

    static boolean isReleased(Assignment assignment, Timing timing, Instant now) {
        Instant last = assignment.isHomework() ? timing.lastDeadline() : null;
        return assignment.releasedAt() != null || (last != null && now.isAfter(last.plus(HandIns.GRACE)));
    }

    /** Only homework is released by its dates, so an exam needs no look at the extensions. */
    private boolean isReleased(Assignment assignment, List<Outage> lost, Instant now) {
        return assignment.isHomework()
                ? isReleased(assignment, timingOf(assignment, lost), now)
                : assignment.releasedAt() != null;
    }

    private Timing timingOf(Assignment assignment, List<Outage> lost) {
        return Timing.of(assignment.schedule(), extensions.of(assignment.id()), lost);
    }

    private List<Standing> standings(
            long courseId, List<Assignment> all, List<Extension> granted, List<Attempt> own, Instant now) {
        Map<Long, List<Outage>> outagesOf = outages.ofCourse(courseId);
        Map<Long, Extension> extensionOf =
                granted.stream().collect(Collectors.toMap(Extension::assignmentId, one -> one));
        Map<Long, Attempt> attemptOf = own.stream().collect(Collectors.toMap(Attempt::assignmentId, one -> one));
        List<Standing> standings = new ArrayList<>();
        for (Assignment assignment : all) {
            List<Outage> lost = outagesOf.getOrDefault(assignment.id(), List.of());
            Deadlines deadlines = Deadlines.of(assignment.schedule(), extensionOf.get(assignment.id()), lost);
            Attempt attempt = attemptOf.get(assignment.id());
            boolean released = attempt != null && !attempt.isOpen() && isReleased(assignment, lost, now);
            standings.add(
                    new Standing(assignment, deadlines, attempt, AttemptStage.of(deadlines, attempt, released, now)));
        }
        return standings;
    }
}
