package org.hyperstat.app.authoring.assignments;

import java.util.Objects;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;

/** An assignment's {@link MarkingSettings}, as typed. Its fields are in {@code assignments/marking :: assignment(path, plan)}. */
public record MarkingForm(
        @Nullable String tries,
        @Nullable String penalty,
        @Nullable String lateDeduction,
        @Nullable Boolean latePerDay,
        @Nullable RulesForm rules) {
    private static final int MOST_TRIES = 50;

    public MarkingForm {
        rules = Objects.requireNonNullElse(rules, RulesForm.BLANK);
    }

    public static MarkingForm of(MarkingSettings marking) {
        return new MarkingForm(
                FormFields.written(marking.tries()),
                FormFields.writtenShare(marking.penalty()),
                FormFields.writtenShare(marking.lateDeduction()),
                marking.latePerDay(),
                RulesForm.of(Rules.fromJson(marking.rules())));
    }

    /** The course's rules and the version are taken from {@code before}. The result means nothing if a fault was noted. */
    public MarkingSettings read(FormFields fields, MarkingSettings before) {
        return new MarkingSettings(
                before.courseRules(),
                Objects.requireNonNull(rules).read(fields.within("rules")).toJson(),
                fields.whole("tries", tries, 1, MOST_TRIES),
                Objects.requireNonNullElse(fields.share("penalty", penalty), 0.0),
                Objects.requireNonNullElse(fields.share("lateDeduction", lateDeduction), 0.0),
                Boolean.TRUE.equals(latePerDay),
                before.version());
    }
}
