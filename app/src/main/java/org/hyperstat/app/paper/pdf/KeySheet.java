package org.hyperstat.app.paper.pdf;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Range;
import org.hyperstat.text.Text;

/** The keys of one sheet, with the ranges that are accepted. */
public final class KeySheet {
    private static final double GAP = 14;

    /** Fits under a heading on either paper size. A longer table goes on in a second block, rather than being shrunk. */
    private static final double TALLEST_COLUMN = 560;

    private final PageFlow flow;
    private final Columns columns;
    private final Columns wide;
    private final Columns whole;

    private KeySheet(ExamHeading examHeading) {
        flow = new PageFlow(examHeading);
        double half = (flow.width - GAP) / 2;
        columns = Columns.sharing(flow.set, half, 62, 62, 76, 22);
        wide = columns.joined(1);
        whole = wide.joined(0);
    }

    /**
     * Sets the keys of all tasks.
     *
     * @param worked whether the worked solutions follow the table
     */
    public static Pages of(ExamHeading examHeading, SheetLabel label, List<PosedTask> tasks, boolean worked) {
        KeySheet keys = new KeySheet(examHeading);
        for (int i = 0; i < tasks.size(); i++) {
            keys.table(i + 1, tasks.get(i));
        }
        if (tasks.stream()
                .anyMatch(task -> !task.exercise().choicesOfRedundants().isEmpty())) {
            keys.flow.gap(6);
            keys.flow.paragraph(SheetWording.of("keys.ownChoice"), TextStyle.NOTE);
        }
        for (int i = 0; worked && i < tasks.size(); i++) {
            Exercise exercise = tasks.get(i).exercise();
            if (i == 0) {
                keys.flow.newPage();
            }
            QuestionSheet.pose(keys.flow, i + 1, exercise, SheetWording.of("solution"));
            new PassagePrinter(keys.flow, exercise::step).add(exercise.solution());
        }
        return keys.flow.finish(SheetWording.of("keys"), label);
    }

    private void table(int number, PosedTask task) {
        Text points = SheetWording.points(task.points());
        flow.heading(
                SheetWording.of("task.titled", number, task.exercise().title()),
                TextStyle.SUBHEADING,
                task.variant() == 0 ? points : SheetWording.of("keys.variant", task.variant(), points));
        List<Box> rows = new ArrayList<>();
        task.exercise().steps().forEach(step -> rows.addAll(rows(task, step)));
        List<Box> block = new ArrayList<>();
        for (Box row : rows) {
            if (heightOf(block) + row.height() > 2 * TALLEST_COLUMN) {
                inTwoColumns(block);
                block.clear();
            }
            block.add(row);
        }
        inTwoColumns(block);
    }

    private static double heightOf(List<Box> rows) {
        return rows.stream().mapToDouble(Box::height).sum();
    }

    private void inTwoColumns(List<Box> rows) {
        Box head = columns.row(
                        TextStyle.TINY.in(Typeface.ITALIC),
                        List.of(
                                SheetWording.of("step"),
                                SheetWording.of("key"),
                                SheetWording.of("accepted"),
                                SheetWording.of("points.short")))
                .underlined(TextStyle.GREY);
        double half = heightOf(rows) / 2;
        List<Box> left = new ArrayList<>(List.of(head));
        List<Box> right = new ArrayList<>(List.of(head));
        double filled = 0;
        for (Box row : rows) {
            (filled < half ? left : right).add(row.underlined(TextStyle.FAINT));
            filled += row.height();
        }
        flow.add(Box.row(
                GAP, Box.Align.START, Box.stack(0, left), right.size() > 1 ? Box.stack(0, right) : Box.NOTHING));
    }

    private List<Box> rows(PosedTask task, Step step) {
        Text points = SheetWording.score(task.pointsOf(step));
        Text key = SheetWording.key(step);
        return step.match(
                number -> List.of(columns.row(
                        TextStyle.TINY, List.of(SheetWording.name(step), key, accepted(task, number), points))),
                choice -> List.of(whole.row(TextStyle.TINY, List.of(Text.of(step.label(), key), points))),
                redundants -> List.of(wide.row(TextStyle.TINY, List.of(SheetWording.name(step), key, points))),
                diagram -> stretches(task, diagram, points));
    }

    private static Text accepted(PosedTask task, NumberStep step) {
        return step.kind().isCount()
                ? SheetWording.of("exactly")
                : range(Grader.accepted(task.exercise(), step, task.rules()));
    }

    private List<Box> stretches(PosedTask task, DiagramStep diagram, Text points) {
        List<Box> rows = new ArrayList<>(List.of(wide.row(
                TextStyle.TINY,
                List.of(
                        Text.math(diagram.force().toString()),
                        SheetWording.inUnit(diagram.label(), diagram.unit()),
                        points))));
        for (DiagramStep.Stretch stretch : diagram.stretches()) {
            List<Value> ends = List.of(stretch.start(), stretch.end());
            rows.add(columns.row(List.of(
                    columns.cell(0, stretch.label(), TextStyle.TINY),
                    Box.stack(
                            0,
                            ends.stream()
                                    .map(end -> columns.cell(1, Text.number(end.key()), TextStyle.TINY))
                                    .toList()),
                    Box.stack(
                            0,
                            ends.stream()
                                    .map(end -> columns.cell(
                                            2,
                                            range(Grader.accepted(task.exercise(), diagram, end, task.rules())),
                                            TextStyle.TINY))
                                    .toList()),
                    columns.cell(3, Text.literal(OptionLetters.of(stretch.shape()) + ")"), TextStyle.TINY))));
        }
        if (rows.size() > 1) {
            // The diagram's name must not end a column.
            Box name = rows.remove(0).underlined(TextStyle.FAINT);
            rows.set(0, Box.stack(0, name, rows.get(0)));
        }
        return rows;
    }

    /** The bounds are rounded inward, so that whatever lies between the printed ones is accepted. */
    private static Text range(Range range) {
        double low = range.low().round(new MathContext(5, RoundingMode.CEILING)).doubleValue();
        double high = range.high().round(new MathContext(5, RoundingMode.FLOOR)).doubleValue();
        return low >= high
                ? SheetWording.of("exactly")
                : Text.join("\u00a0…\u00a0", List.of(SheetWording.figure(low), SheetWording.figure(high)));
    }
}
