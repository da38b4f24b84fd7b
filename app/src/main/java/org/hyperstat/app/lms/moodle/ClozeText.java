package org.hyperstat.app.lms.moodle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Range;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;

/** The text of an exercise as a Cloze question: statement, drawing, and a gap for every field. */
final class ClozeText {
    private static final int FINEST_SCALE = 100;
    private static final int GAPS_PER_STRETCH = 3;

    private final Exercise exercise;
    private final Rules rules;
    private final UnaryOperator<String> words;
    private final QuestionHtml out;

    /** Moodle's weights are whole numbers, so all points are multiplied by this. */
    private final int scale;

    private ClozeText(Exercise exercise, Rules rules, UnaryOperator<String> words, Locale language) {
        this.exercise = exercise;
        this.rules = rules;
        this.words = words;
        this.out = new QuestionHtml(language);
        this.scale = IntStream.range(1, FINEST_SCALE)
                .filter(factor -> exercise.steps().stream()
                        .mapToDouble(step -> factor * pointsPerGap(step))
                        .allMatch(weight -> Math.abs(weight - Math.rint(weight)) < 1e-9))
                .findFirst()
                .orElse(FINEST_SCALE);
    }

    /** The exercise's redundants must be prescribed. {@code words} gives the message of a key. */
    static QuestionHtml of(Exercise exercise, Rules rules, UnaryOperator<String> words, Locale language) {
        return new ClozeText(exercise, rules, words, language).write();
    }

    private QuestionHtml write() {
        out.element("h4", exercise.title());
        exercise.statement().forEach(out::paragraph);
        out.element("p", () -> out.drawing(exercise.drawing()));
        if (NumberStep.among(exercise.steps()).stream()
                .anyMatch(step -> step.kind().isMeasured())) {
            out.paragraph(Text.literal(words.apply("moodle.note")));
        }
        for (Part part : exercise.parts()) {
            out.element("h5", part.heading()).paragraph(part.instruction());
            part.drawings().forEach(drawing -> out.element("p", () -> out.drawing(drawing)));
            part.steps().forEach(this::step);
        }
        return out;
    }

    private void step(Step step) {
        long weight = Math.max(1, Math.round(scale * pointsPerGap(step)));
        step.handle(
                number -> number(weight, number),
                choice -> choice(weight, choice),
                redundants -> {
                    throw new IllegalArgumentException("Moodle needs prescribed redundants");
                },
                diagram -> diagram(weight, diagram));
    }

    private void number(long weight, NumberStep step) {
        out.element("p", () -> {
            out.text(step.label()).words(": ").text(step.symbol()).words(" = ");
            numberGap(weight, step);
        });
    }

    private void diagram(long weight, DiagramStep step) {
        out.element("p", step.label());
        step.stretches().forEach(stretch -> out.element("p", () -> stretch(weight, step, stretch)));
    }

    /** A list holds no pictures, so they stand above it under letters. */
    private void choice(long weight, ChoiceStep step) {
        List<Text> labels = new ArrayList<>();
        for (ChoiceStep.Option option : step.options()) {
            Drawing drawing = option.drawing();
            Text letter = Text.literal("(" + (char) ('a' + labels.size()) + ")");
            if (drawing != null) {
                out.element("p", () -> out.text(letter).drawing(drawing));
            }
            labels.add(drawing == null ? option.label() : Text.of(letter, option.label()));
        }
        out.element(
                "p",
                () -> out.text(step.label())
                        .words(" ")
                        .choiceGap(weight, labels, index -> Grader.accepts(step, index, rules)));
    }

    private void stretch(long weight, DiagramStep diagram, DiagramStep.Stretch stretch) {
        out.text(stretch.label()).words(": " + words.apply("moodle.start") + " ");
        ordinateGap(weight, diagram, stretch.start());
        out.words(", " + words.apply("moodle.end") + " ");
        ordinateGap(weight, diagram, stretch.end());
        List<DiagramStep.Shape> shapes = List.of(DiagramStep.Shape.values());
        out.words(", " + words.apply("moodle.shape") + " ")
                .choiceGap(
                        weight,
                        shapes.stream().map(DiagramStep.Shape::label).toList(),
                        index -> shapes.get(index) == stretch.shape());
    }

    private void numberGap(long weight, NumberStep step) {
        BigDecimal key = BigDecimal.valueOf(step.key());
        out.numberGap(weight, step.kind().isCount() ? new Range(key, key) : Grader.accepted(exercise, step, rules));
        out.words(" " + step.unit());
    }

    private void ordinateGap(long weight, DiagramStep diagram, Value ordinate) {
        out.numberGap(weight, Grader.accepted(exercise, diagram, ordinate, rules));
        out.words(" " + diagram.unit());
    }

    private static double pointsPerGap(Step step) {
        return step.points()
                / step.match(
                        number -> 1,
                        choice -> 1,
                        redundants -> 1,
                        diagram -> Math.max(
                                1, GAPS_PER_STRETCH * diagram.stretches().size()));
    }
}
