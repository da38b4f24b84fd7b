package org.hyperstat.app.attempts;

import org.hyperstat.app.assignments.DatesChanged;
import org.hyperstat.db.assignments.Outage;

/** Published, in the same transaction, when an instructor has given the minutes of an outage back. */
public record TimeGivenBack(Outage outage, DatesChanged dates) {}
