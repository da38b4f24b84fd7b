package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.util.Locale;
import org.hyperstat.app.platform.web.CurrentPage;

/** What {@code attempts/terms.html} shows: the same for all students who have these deadlines. */
public record AssignmentTerms(AssignmentPlan plan, Deadlines deadlines, boolean tellsFeedback) {
    public String time(Instant instant, Locale language) {
        return CurrentPage.time(instant, plan.zone(), language);
    }
}
