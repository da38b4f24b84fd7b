package org.hyperstat.app.authoring.assignments;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.db.assignments.Outage;

/**
 * A change of one thing: the schedule, one student's extension, or one outage.
 *
 * @param plan the assignment with the new timing
 * @param takesBack whether it undoes an earlier change
 */
public record TimingChange(AssignmentPlan plan, Timing before, Timing after, boolean takesBack) {
    /** Whether attempts whose time ran out too early are opened at once, without waiting for their students to ask. */
    public boolean reopens() {
        return takesBack || !addedOutages().isEmpty();
    }

    /** The student whose extension changes, if that is what changes. */
    public Optional<Long> entryId() {
        return Stream.concat(before.extensions().keySet().stream(), after.extensions().keySet().stream())
                .filter(entry -> !Objects.equals(
                        before.extensions().get(entry), after.extensions().get(entry)))
                .findFirst();
    }

    List<Outage> addedOutages() {
        return after.outages().stream()
                .filter(outage -> !before.outages().contains(outage))
                .toList();
    }

    List<Outage> removedOutages() {
        return before.outages().stream()
                .filter(outage -> !after.outages().contains(outage))
                .toList();
    }
}
