package org.hyperstat.app.authoring.assignments;

import java.util.List;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.SettingChange;
import org.jspecify.annotations.Nullable;

/**
 * Published, in the same transaction, when staff have changed the terms of an assignment or whether it is there.
 *
 * @param entryId the one student whom it concerns, or null for all
 * @param rescored the students whose points it changed
 * @param accountId who made the change
 */
public record AssignmentChanged(
        Assignment assignment,
        GradeDecision.Kind kind,
        @Nullable Long entryId,
        List<SettingChange> settings,
        List<TimingEffect.Line> rescored,
        long accountId) {
    /** A change that needs no more than its kind to be told. */
    public static AssignmentChanged of(Assignment assignment, GradeDecision.Kind kind, long accountId) {
        return new AssignmentChanged(assignment, kind, null, List.of(), List.of(), accountId);
    }
}
