package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.sheet.Feedback;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Verdict;
import org.hyperstat.grader.points.StepScore;
import org.hyperstat.grader.points.TaskScore;
import org.hyperstat.text.Text;

/** What a student gets back: each step with their answer, the key for their own redundants, the verdict and the points. */
public final class MarkedSheet {
    private final PageFlow flow;
    private final Columns columns;

    private MarkedSheet(ExamHeading examHeading) {
        flow = new PageFlow(examHeading);
        columns = Columns.sharing(flow.set, flow.width, 24, 24, 24, 18, 12);
    }

    public static Pages of(ExamHeading examHeading, SheetLabel label, List<TaskScore> tasks) {
        MarkedSheet sheet = new MarkedSheet(examHeading);
        sheet.flow.paragraph(
                earned(
                        tasks.stream().mapToDouble(TaskScore::points).sum(),
                        tasks.stream().mapToDouble(TaskScore::max).sum()),
                TextStyle.TITLE);
        for (int i = 0; i < tasks.size(); i++) {
            sheet.task(i + 1, tasks.get(i));
        }
        sheet.flow.endOnABackPage(SheetWording.of("emptyPage"));
        return sheet.flow.finish(SheetWording.of("marked"), label);
    }

    private static Text earned(double points, double max) {
        return SheetWording.of("earned", SheetWording.score(points), SheetWording.score(max));
    }

    private void task(int number, TaskScore task) {
        Result result = task.result();
        Exercise exercise = result.exercise();
        QuestionSheet.pose(flow, number, exercise, earned(task.points(), task.max()));
        Box head = columns.row(
                        TextStyle.SMALL_BOLD,
                        Stream.of("step", "answer", "key", "verdict", "points.short")
                                .map(key -> SheetWording.of(key))
                                .toList())
                .padded(0, 2)
                .underlined(TextStyle.BLACK);
        List<Box> rows = new ArrayList<>();
        for (Step step : exercise.steps()) {
            Mark mark = result.mark(step.id()).orElseThrow();
            List<Text> remarks = new ArrayList<>(Feedback.wordsOf(mark));
            task.step(step.id())
                    .flatMap(StepScore::reasonOfStaff)
                    .ifPresent(reason -> remarks.add(SheetWording.of("setByStaff", reason)));
            rows.add(row(SheetWording.name(step), answer(step, task.answers()), SheetWording.key(step), mark, remarks));
            step.handle(
                    numeric -> {},
                    choice -> {},
                    redundants -> {},
                    diagram ->
                            mark.stretches().forEach(piece -> rows.add(stretch(diagram, piece, mark, task.answers()))));
        }
        flow.table(head, rows);
    }

    private Box stretch(DiagramStep diagram, Mark mark, Mark whole, Answers answers) {
        DiagramStep.Stretch stretch = diagram.stretches().stream()
                .filter(one -> one.id().equals(mark.step()))
                .findFirst()
                .orElseThrow();
        String shape = answers.text(stretch.shapeField());
        Text drawn = Text.join(
                "; ",
                List.of(
                        Text.literal(answers.text(stretch.startField())),
                        Text.literal(answers.text(stretch.endField())),
                        DiagramStep.Shape.read(shape)
                                .map(DiagramStep.Shape::label)
                                .orElse(Text.literal(shape))));
        return row(
                Text.of(Text.literal("\u00a0\u00a0"), stretch.label()),
                mark.verdict() == Verdict.BLANK ? Text.EMPTY : drawn,
                SheetWording.stretch(diagram, stretch),
                mark,
                Feedback.wordsOf(mark, whole));
    }

    private static Text answer(Step step, Answers answers) {
        String typed = answers.text(step.id());
        Text asTyped = Text.literal(typed);
        return step.match(
                number -> asTyped,
                choice -> choice.options().stream()
                        .filter(option -> option.id().equals(typed))
                        .findFirst()
                        .map(option -> SheetWording.option(choice, option))
                        .orElse(asTyped),
                redundants -> asTyped,
                diagram -> Text.EMPTY);
    }

    private Box row(Text name, Text answer, Text key, Mark mark, List<Text> remarks) {
        List<Box> lines = new ArrayList<>(List.of(columns.row(
                TextStyle.SMALL,
                List.of(
                        name,
                        answer,
                        key,
                        mark.verdict().label(),
                        Text.of(
                                SheetWording.score(mark.points()),
                                SheetWording.of("outOf", SheetWording.score(mark.max())))))));
        remarks.forEach(remark ->
                lines.add(flow.set.text(remark, TextStyle.NOTE, flow.width - 24).padded(12, 0)));
        return Box.stack(0, lines).padded(0, 1.5).underlined(TextStyle.FAINT);
    }
}
