package org.hyperstat.app.work.timing;

import org.hyperstat.app.authoring.assignments.DatesChanged;
import org.hyperstat.db.assignments.Outage;

/** Published, in the same transaction, when an instructor has given the minutes of an outage back. */
public record TimeGivenBack(Outage outage, DatesChanged dates) {}
