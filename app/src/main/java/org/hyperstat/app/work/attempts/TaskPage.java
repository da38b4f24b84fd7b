package org.hyperstat.app.work.attempts;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.app.sheet.Passages;
import org.hyperstat.app.sheet.SheetView;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One task of an attempt, as its viewer may see it.
 *
 * @param shown the text of every field on the page, as JSON: the form sends it back, so that the server sees what was
 *     typed there and what is only old
 * @param modelOffers the steps at which the student can ask for the model choice
 * @param points null unless the viewer may know them
 * @param saved the time of the latest draft, from which a script goes on counting
 */
public record TaskPage(
        Task task,
        Text title,
        SheetView sheet,
        String shown,
        Set<String> modelOffers,
        @Nullable Double points,
        @Nullable Passages solution,
        List<Entry> history,
        Instant saved) {

    /**
     * What stood in the fields at one submission. Without a kind, it is what is saved and not yet submitted.
     *
     * @param ignored the fields that were not marked, because their step was locked
     * @param inVain whether it is a check in which nothing else had changed
     */
    public record Entry(
            Submission.@Nullable Kind kind,
            Instant at,
            Map<String, String> fields,
            Set<String> ignored,
            boolean inVain) {}
}
