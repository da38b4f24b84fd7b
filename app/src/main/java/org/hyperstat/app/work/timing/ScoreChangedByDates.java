package org.hyperstat.app.work.timing;

import org.hyperstat.app.authoring.assignments.DatesChanged;
import org.hyperstat.app.work.scores.ScoreChange;

/** Published, in the same transaction, when a moved due date or an extension changes a late deduction. */
public record ScoreChangedByDates(ScoreChange change, DatesChanged cause) {}
