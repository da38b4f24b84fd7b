package org.hyperstat.app.attempts;

import org.hyperstat.app.assignments.DatesChanged;

/** Published, in the same transaction, when a moved due date or an extension changes a late deduction. */
public record GradeChangedByDates(GradeChange change, DatesChanged cause) {}
