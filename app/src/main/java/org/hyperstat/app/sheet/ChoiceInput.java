package org.hyperstat.app.sheet;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Options of which one is picked.
 *
 * @param text the answer as it was given; one from paper may be a letter in place of an id
 */
public record ChoiceInput(String text, List<Option> options) implements StepInput {
    /** {@code key} is false throughout unless the sheet shows keys. */
    public record Option(String id, Text label, @Nullable Drawing drawing, boolean picked, boolean key) {}

    static ChoiceInput of(ChoiceStep step, Sheet sheet) {
        String text = sheet.answers.text(step.id());
        List<Option> options = new ArrayList<>();
        for (ChoiceStep.Option option : step.options()) {
            boolean key =
                    sheet.mode.showsKeys() && option.id().equals(step.key().id());
            options.add(new Option(
                    option.id(), option.label(), option.drawing(), option.id().equalsIgnoreCase(text.strip()), key));
        }
        return new ChoiceInput(text, options);
    }

    public boolean pictured() {
        return options.stream().anyMatch(option -> option.drawing() != null);
    }

    /** Whether there is an answer that names no option. */
    public boolean stray() {
        return !text.isBlank() && options.stream().noneMatch(Option::picked);
    }

    @Override
    public String template() {
        return "sheet/inputs/choice";
    }
}
