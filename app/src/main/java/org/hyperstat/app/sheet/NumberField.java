package org.hyperstat.app.sheet;

import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.Verdict;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A field for a number, and how its text is read.
 *
 * @param cause the unit load or displacement whose unit may be typed as well, if there is one
 * @param marking the marking version, which decides what can be read
 * @param value the number that was read, for the diagram editor
 * @param key null unless the sheet shows keys
 */
public record NumberField(
        String name,
        String elementId,
        String text,
        String unit,
        Unit.@Nullable Cause cause,
        int marking,
        Text echo,
        @Nullable Double value,
        boolean unreadable,
        @Nullable Double key) {

    static NumberField of(String name, Unit unit, Reading reading, double key, Sheet sheet) {
        return new NumberField(
                name,
                sheet.name + "-field-" + name,
                sheet.answers.text(name),
                unit.toString(),
                unit.cause() == Unit.Cause.NONE ? null : unit.cause(),
                sheet.rules.markingVersion().number(),
                reading.echo(),
                reading instanceof Reading.Read read ? read.value() : null,
                reading instanceof Reading.Unreadable,
                sheet.mode.showsKeys() ? key : null);
    }

    public @Nullable Text printedKey() {
        return key == null ? null : Text.number(key);
    }

    /** How the text is read, unless that feedback already says why it cannot be. */
    public Text echoBeside(@Nullable Feedback said) {
        boolean told = unreadable
                && said != null
                && said.verdict() == Verdict.UNREADABLE
                && !said.words().isEmpty();
        return told ? Text.EMPTY : echo;
    }
}
