package org.hyperstat.app.authoring.assignments;

import java.util.List;
import org.hyperstat.app.sheet.Passages;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Range;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** A sample variant with its keys, for {@code assignments/preview :: preview(preview)}. */
public record TaskPreview(Exercise exercise, List<Row> rows, Passages solution) {
    /** One step. What does not apply to its kind is {@link Text#EMPTY}. */
    public record Row(Text name, Text key, Text accepted, double points) {}

    /** Enough to show the bounds of a narrow tolerance apart. */
    private static final int FIGURES = 5;

    /** The steps share {@code points} among them. */
    public static TaskPreview of(Exercise exercise, double points, Rules rules) {
        double scale = points / exercise.points();
        return new TaskPreview(
                exercise,
                exercise.steps().stream()
                        .map(step -> new Row(
                                StepNames.nameOf(step),
                                key(step),
                                accepted(exercise, step, rules),
                                scale * step.points()))
                        .toList(),
                Passages.solution(Grader.mark(exercise, Answers.NONE, rules), Answers.NONE));
    }

    private static Text key(Step step) {
        if (step instanceof NumberStep number) {
            return number.unit().after(number.key());
        }
        if (step instanceof ChoiceStep choice) {
            return choice.key().label();
        }
        return step instanceof RedundantsStep choosing
                ? Text.literal(RedundantsStep.write(choosing.key()))
                : Text.EMPTY;
    }

    private static Text accepted(Exercise exercise, Step step, Rules rules) {
        if (!(step instanceof NumberStep number) || step.kind() != Step.Kind.NUMBER) {
            return Text.EMPTY;
        }
        Range range = Grader.accepted(exercise, number, rules);
        return locale -> Text.literal(Figures.of(range.low().doubleValue(), FIGURES, locale) + " … "
                        + Figures.of(range.high().doubleValue(), FIGURES, locale))
                .spans(locale);
    }
}
