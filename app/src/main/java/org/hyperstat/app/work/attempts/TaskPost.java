package org.hyperstat.app.work.attempts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hyperstat.app.sheet.SheetPost;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.exercise.Answers;
import org.springframework.util.MultiValueMap;
import tools.jackson.core.JacksonException;

/** What the form of a task's page sent, apart from the button that was pressed. */
record TaskPost(MultiValueMap<String, String> parameters) {
    /** The button that leads on: a task's number, {@code overview} or {@code check}. No field has a hyphen in its name. */
    static final String THEN = "page-then";

    /** The text that every field had when the page was made, as JSON. */
    private static final String SHOWN = "page-shown";

    private static final Set<String> NO_ANSWERS = Set.of("_csrf", SHOWN, THEN, SheetPost.VARYING);

    /** Whether every field still has the text that it was shown with. This needs no exercise, which is slow to pose. */
    boolean isUnchanged() {
        Map<String, String> shown = shown();
        return parameters.entrySet().stream()
                .filter(sent -> !NO_ANSWERS.contains(sent.getKey()))
                .allMatch(sent -> sent.getValue().equals(Collections.singletonList(shown.get(sent.getKey()))));
    }

    /** The fields to save. Unchanged ones are left out, or an old page would overwrite what another tab has saved. */
    Answers changed(SheetPost sheet) {
        Map<String, String> typed = new LinkedHashMap<>(sheet.answers().fields());
        typed.entrySet().removeAll(shown().entrySet());
        sheet.overlongFields().forEach(typed::remove);
        return new Answers(typed);
    }

    private Map<String, String> shown() {
        try {
            return StoredAnswers.read(Objects.toString(parameters.getFirst(SHOWN), "{}"))
                    .fields();
        } catch (JacksonException garbled) {
            return Map.of();
        }
    }
}
