package org.hyperstat.app.authoring.assignments;

import java.util.List;
import org.hyperstat.app.sheet.Passages;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Range;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.points.Points;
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

        return new TaskPreview(
                exercise,
                exercise.steps().stream()
                        .map(step -> new Row(
                                StepNames.nameOf(step),
                                step.printedKey(),
                                step.asNumber()
                                        .filter(number -> number.kind().isMeasured())
                                        .map(number -> accepted(exercise, number, rules))
                                        .orElse(Text.EMPTY),
                                Points.shareOf(step, exercise, points)))
                        .toList(),
                Passages.solution(Grader.mark(exercise, Answers.NONE, rules), Answers.NONE));
    }

    private static Text accepted(Exercise exercise, NumberStep number, Rules rules) {
        Range range = Grader.accepted(exercise, number, rules);
        return locale -> Text.literal(Figures.of(range.low().doubleValue(), FIGURES, locale) + " … "
                        + Figures.of(range.high().doubleValue(), FIGURES, locale))
                .spans(locale);
    }
}
