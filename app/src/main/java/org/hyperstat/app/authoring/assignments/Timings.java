package org.hyperstat.app.authoring.assignments;

import java.util.function.UnaryOperator;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.Outages;
import org.hyperstat.db.gradebook.LogEntry;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The one way to change dates, extensions and outages: each change has a preview, reaches the attempts and is logged. */
@Component
public class Timings {
    private final AssignmentPlans plans;
    private final Assignments assignments;
    private final Extensions extensions;
    private final Outages outages;
    private final TimedWork work;
    private final ApplicationEventPublisher events;

    Timings(
            AssignmentPlans plans,
            Assignments assignments,
            Extensions extensions,
            Outages outages,
            TimedWork work,
            ApplicationEventPublisher events) {
        this.plans = plans;
        this.assignments = assignments;
        this.extensions = extensions;
        this.outages = outages;
        this.work = work;
        this.events = events;
    }

    public Timing of(AssignmentPlan plan) {
        return Timing.of(plan.assignment().schedule(), extensions.of(plan.id()), plan.outages());
    }

    public TimingEffect preview(AssignmentPlan plan, UnaryOperator<Timing> edit) {
        return work.preview(proposed(plan, edit, false));
    }

    @Transactional
    public TimingEffect change(long assignmentId, UnaryOperator<Timing> edit, long accountId) {
        return apply(proposed(plans.lock(assignmentId), edit, false), accountId);
    }

    TimingEffect previewTakingBack(AssignmentPlan plan, LogEntry logged) {
        return work.preview(undoing(plan, logged));
    }

    @Transactional
    public TimingEffect takeBack(long assignmentId, LogEntry logged, long accountId) {
        return apply(undoing(plans.lock(assignmentId), logged), accountId);
    }

    private TimingChange undoing(AssignmentPlan plan, LogEntry logged) {
        return proposed(
                plan,
                timing -> LoggedTiming.undone(plan, logged, timing)
                        .orElseThrow(() -> Refusal.conflict("timing.refused.superseded")),
                true);
    }

    private TimingChange proposed(AssignmentPlan plan, UnaryOperator<Timing> edit, boolean takesBack) {
        Timing before = of(plan);
        Timing after = edit.apply(before);
        return new TimingChange(plan.with(after), before, after, takesBack);
    }

    private TimingEffect apply(TimingChange change, long accountId) {
        store(change);
        TimingEffect effect = work.follow(change);
        Assignment assignment = change.plan().assignment();
        // The dates of a draft concern nobody yet.
        if (assignment.isPublished() || change.entryId().isPresent()) {
            LoggedTiming.of(change, effect, accountId).ifPresent(events::publishEvent);
        }
        return effect;
    }

    private void store(TimingChange change) {
        long id = change.plan().id();
        assignments.schedule(id, change.after().schedule());
        change.entryId().ifPresent(entry -> {
            Extension granted = change.after().extensions().get(entry);
            if (granted == null) {
                extensions.revoke(id, entry);
            } else {
                extensions.grant(granted);
            }
        });
        change.removedOutages().forEach(outage -> outages.remove(id, outage));
        change.addedOutages().forEach(outage -> outages.add(id, outage));
    }
}
