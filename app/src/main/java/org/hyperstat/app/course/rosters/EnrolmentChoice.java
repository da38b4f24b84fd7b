package org.hyperstat.app.course.rosters;

import java.util.List;
import java.util.Set;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;

/** What was ticked in a roster's preview. Without these fields, an import withdraws and reinstates nobody. */
record EnrolmentChoice(
        @Nullable Set<Long> withdraw,
        @Nullable Boolean withdrawAll,
        @Nullable Set<Long> reinstate) {
    List<RosterEntry> toWithdraw(RosterChanges changes) {
        return Boolean.TRUE.equals(withdrawAll) ? changes.absent() : ticked(changes.absent(), withdraw);
    }

    List<RosterEntry> toReinstate(RosterChanges changes) {
        return ticked(changes.returning(), reinstate);
    }

    private static List<RosterEntry> ticked(List<RosterEntry> offered, @Nullable Set<Long> ids) {
        return offered.stream()
                .filter(entry -> ids != null && ids.contains(entry.id()))
                .toList();
    }
}
