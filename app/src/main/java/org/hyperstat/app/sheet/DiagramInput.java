package org.hyperstat.app.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.Verdict;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table of ordinates and shapes, and the bare structure over which the script draws them.
 *
 * @param state whether it is a state, one of several diagrams of the same force
 * @param emptyRange how far a handle reaches before the student has given any number; it tells nothing of the key
 */
public record DiagramInput(
        Drawing structure, String force, String unit, boolean state, double emptyRange, List<Row> rows)
        implements StepInput {
    private static final int PIECES_OF_A_CURVED_AXIS = 16;

    /**
     * One stretch.
     *
     * @param axis points along it in the structure's coordinates, as {@code x,y x,y …}
     * @param shape null if none has been chosen
     * @param keyShape null unless the sheet shows keys
     */
    public record Row(
            String id,
            Text label,
            String axis,
            NumberField start,
            NumberField end,
            String shapeField,
            DiagramStep.@Nullable Shape shape,
            DiagramStep.@Nullable Shape keyShape,
            @Nullable Feedback feedback) {

        public List<NumberField> ordinates() {
            return List.of(start, end);
        }

        public String feedbackId() {
            return start.elementId() + "-feedback";
        }

        /** Such feedback needs no line of its own. */
        public boolean plainlyCorrect() {
            return feedback != null
                    && feedback.verdict() == Verdict.CORRECT
                    && feedback.words().isEmpty();
        }
    }

    static DiagramInput of(DiagramStep step, Sheet sheet, @Nullable String follows, @Nullable Mark mark) {
        return new DiagramInput(
                SystemDrawing.of(step.structure()).bare().released(releasesUnder(step, sheet, follows)),
                step.force().toString(),
                step.unit().toString(),
                step.state() != null,
                emptyRange(step.unit()),
                step.stretches().stream()
                        .map(stretch -> row(step, stretch, sheet, mark))
                        .toList());
    }

    /** A state is drawn on its primary system: the one that the student named, unless they may see the model's. */
    private static List<Redundant> releasesUnder(DiagramStep step, Sheet sheet, @Nullable String follows) {
        if (step.state() == null) {
            return List.of();
        }
        if (follows == null || sheet.mode.showsKeys() || sheet.showsModelChoice(follows)) {
            return step.structure().redundants();
        }
        return sheet.exercise
                .step(follows)
                .flatMap(Step::asRedundants)
                .map(choosing -> choosing.read(sheet.answers.text(follows)))
                .orElse(List.of());
    }

    /** A unit moment gives pure numbers near 1, a unit force lever arms of some metres, and the loads larger values. */
    private static double emptyRange(Unit unit) {
        return unit.toString().isEmpty() ? 1 : unit.equals(Unit.M) ? 5 : 50;
    }

    private static Row row(DiagramStep step, DiagramStep.Stretch stretch, Sheet sheet, @Nullable Mark whole) {
        return new Row(
                stretch.id(),
                stretch.label(),
                axis(step.structure().member(stretch.member()), stretch),
                ordinate(stretch.startField(), stretch.start().key(), step.unit(), sheet),
                ordinate(stretch.endField(), stretch.end().key(), step.unit(), sheet),
                stretch.shapeField(),
                DiagramStep.Shape.read(sheet.answers.text(stretch.shapeField())).orElse(null),
                sheet.mode.showsKeys() ? stretch.shape() : null,
                whole == null ? null : feedback(stretch, whole));
    }

    private static @Nullable Feedback feedback(DiagramStep.Stretch stretch, Mark whole) {
        return whole.stretches().stream()
                .filter(mark -> mark.step().equals(stretch.id()) && mark.verdict() != Verdict.BLANK)
                .map(mark -> Feedback.ofStretch(mark, whole))
                .findFirst()
                .orElse(null);
    }

    private static NumberField ordinate(String field, double key, Unit unit, Sheet sheet) {
        return NumberField.of(field, unit, Reading.of(sheet.answers.text(field), unit, sheet.rules), key, sheet);
    }

    private static String axis(Member member, DiagramStep.Stretch stretch) {
        int pieces = member.axis().isStraight() ? 1 : PIECES_OF_A_CURVED_AXIS;
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> member.pointAt(stretch.from() + (stretch.to() - stretch.from()) * i / pieces))
                .map(point -> (float) point.x() + "," + (float) point.y())
                .collect(Collectors.joining(" "));
    }

    /** What follows the heading of a column; nothing for pure numbers. */
    public String unitInBrackets() {
        return unit.isEmpty() ? "" : " (" + unit + ")";
    }

    public boolean drawn() {
        return rows.stream().anyMatch(row -> !(row.start().text() + row.end().text()).isBlank());
    }

    @Override
    public String template() {
        return "sheet/inputs/diagram";
    }

    public List<DiagramStep.Shape> shapes() {
        return List.of(DiagramStep.Shape.values());
    }
}
