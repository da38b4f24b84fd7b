package org.hyperstat.db.gradebook;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision as the log lists it.
 *
 * @param assignment its title, or empty
 * @param entryId the student whom it is about, if it is only one
 * @param student their name, or empty
 * @param changes how many attempts it concerned
 * @param change the only one of them, or that of the student whose log this is
 */
public record LogEntry(
        long id,
        GradeDecision.Kind kind,
        String assignment,
        @Nullable Long entryId,
        String student,
        String author,
        Instant madeAt,
        String reason,
        List<SettingChange> amendments,
        int changes,
        @Nullable PointsChange change) {}
