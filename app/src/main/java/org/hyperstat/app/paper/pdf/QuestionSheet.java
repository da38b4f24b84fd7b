package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;

/** The sheet that a student writes on. It has an even number of pages, and nothing that leads to a key. */
public final class QuestionSheet {
    private static final double TALLEST_DRAWING = 290;
    private static final double LINE_TO_WRITE_ON = 26;

    private final PageFlow flow;
    private final Typesetter set;

    private QuestionSheet(ExamHeading examHeading) {
        flow = new PageFlow(examHeading);
        set = flow.set;
    }

    public static Pages of(ExamHeading examHeading, SheetLabel label, List<PosedTask> tasks) {
        QuestionSheet sheet = new QuestionSheet(examHeading);
        sheet.opening(examHeading, label, tasks);
        List<Text> rules = tasks.stream().map(QuestionSheet::rules).toList();
        // A task of counts and choices has no rule to state.
        List<Text> stated =
                rules.stream().filter(text -> !SheetWording.isEmpty(text)).toList();
        boolean sameRules = stated.stream()
                        .map(text -> text.spans(examHeading.language()))
                        .distinct()
                        .count()
                == 1;
        if (sameRules) {
            sheet.flow.paragraph(stated.get(0), TextStyle.NOTE);
        }
        for (int i = 0; i < tasks.size(); i++) {
            if (i > 0) {
                sheet.flow.newPage();
            }
            sheet.task(i + 1, tasks.get(i), sameRules ? Text.EMPTY : rules.get(i));
        }
        sheet.flow.endOnABackPage(SheetWording.of("working"));
        return sheet.flow.finish(Text.EMPTY, label);
    }

    /** The heading, statement and drawing of a task, which stay together. */
    static void pose(PageFlow flow, int number, Exercise exercise, Text remark) {
        flow.heading(SheetWording.of("task.titled", number, exercise.title()), TextStyle.HEADING, remark);
        for (Text paragraph : exercise.statement()) {
            flow.set.lines(paragraph, TextStyle.BODY, flow.width).forEach(flow::keep);
            flow.gap(4);
        }
        flow.add(flow.set
                .picture(exercise.drawing(), Typesetter.FULL_SIZE, flow.width, TALLEST_DRAWING)
                .within(flow.width, Box.Align.MIDDLE));
    }

    private void opening(ExamHeading examHeading, SheetLabel label, List<PosedTask> tasks) {
        flow.paragraph(Text.literal(examHeading.title()), TextStyle.TITLE);
        flow.gap(6);
        Columns person = Columns.sharing(set, flow.width, 5, 3, 4);
        flow.add(person.row(List.of(
                entry("name", label.name(), person.widths().get(0)),
                entry("studentId", label.studentId(), person.widths().get(1)),
                entry("signature", "", person.widths().get(2)))));
        flow.gap(8);
        List<Box> scores = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            scores.add(score(SheetWording.of("task", i + 1), tasks.get(i).points()));
        }
        scores.add(score(
                SheetWording.of("total"),
                tasks.stream().mapToDouble(PosedTask::points).sum()));
        Box.wrapped(flow.width, 0, Box.Align.START, scores).forEach(flow::add);
        flow.gap(8);
        examHeading.instructions().lines().forEach(line -> {
            flow.paragraph(Text.literal(line), TextStyle.BODY);
            flow.gap(2);
        });
        flow.paragraph(SheetWording.of("onlyBoxes"), TextStyle.BODY);
    }

    private Box entry(String key, String printed, double width) {
        Box content = set.line(Text.literal(printed), TextStyle.BODY).within(width - 10, Box.Align.START);
        return Box.stack(
                1,
                set.line(SheetWording.of(key), TextStyle.NOTE),
                content.padded(5, (LINE_TO_WRITE_ON - content.height()) / 2).framed());
    }

    private Box score(Text name, double points) {
        double width = 66;
        return Box.stack(
                        6,
                        set.line(name, TextStyle.NOTE).within(width, Box.Align.START),
                        set.line(SheetWording.of("outOf", SheetWording.score(points)), TextStyle.BODY)
                                .within(width, Box.Align.END))
                .padded(4, 2)
                .framed();
    }

    private void task(int number, PosedTask task, Text ownRules) {
        Exercise exercise = task.exercise();
        pose(flow, number, exercise, SheetWording.points(task.points()));
        flow.paragraph(ownRules, TextStyle.NOTE);
        // The points of a part would tell how many steps there are, and so how many redundants.
        boolean showsPoints = exercise.choicesOfRedundants().isEmpty();
        AnswerBoxes boxes = new AnswerBoxes(flow);
        List<Part> form = exercise.form(Answers.NONE);
        for (int i = 0; i < form.size(); i++) {
            Part part = form.get(i);
            double points = part.steps().stream().mapToDouble(task::pointsOf).sum();
            flow.heading(
                    Text.of(Text.literal(number + "." + (i + 1) + " "), part.heading()),
                    TextStyle.SUBHEADING,
                    showsPoints && points > 0 ? SheetWording.points(points) : Text.EMPTY);
            boxes.add(part);
        }
    }

    /** The rule that most numbers are marked by, and then the steps that have another. */
    private static Text rules(PosedTask task) {
        Map<Rules.InForce, List<Step>> byRule = task.exercise().formSteps(Answers.NONE).stream()
                .filter(step -> step.kind().isMeasured())
                .collect(Collectors.groupingBy(task.rules()::inForce, LinkedHashMap::new, Collectors.toList()));
        List<Text> sentences = new ArrayList<>();
        byRule.entrySet().stream()
                .sorted(Comparator.comparingInt(rule -> -rule.getValue().size()))
                .forEach(rule -> {
                    Text steps = Text.join(
                            ", ",
                            rule.getValue().stream().map(SheetWording::name).toList());
                    sentences.add(
                            sentences.isEmpty()
                                    ? rule.getKey().description()
                                    : SheetWording.of(
                                            "labelled", steps, rule.getKey().description()));
                });
        return Text.join(" ", sentences);
    }
}
