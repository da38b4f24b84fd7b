package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What was typed for one step, as far as that can be told without its key.
 *
 * @param meaning equal for two ways of writing the same answer, such as 1,5 and 3/2
 * @param fault why it cannot be read, if it cannot
 */
record StepAnswer(
        Answers typed,
        List<String> meaning,
        boolean blank,
        @Nullable Text fault) {

    static StepAnswer of(Step step, Answers answers, Rules rules) {
        Map<String, String> own = new LinkedHashMap<>();
        step.fields().forEach(field -> own.put(field, answers.text(field)));
        Answers typed = new Answers(own);
        String text = answers.text(step.id());
        return step.match(
                number -> of(typed, List.of(Reading.of(text, number, rules)), List.of()),
                choice -> of(typed, List.of(Grader.picked(choice, text)), List.of()),
                redundants -> of(typed, redundants, rules),
                diagram -> of(typed, diagram, rules));
    }

    /** Whether a check would judge it. */
    boolean isReadable() {
        return !blank && fault == null;
    }

    boolean means(StepAnswer other) {
        return isReadable() && other.isReadable() && meaning.equals(other.meaning);
    }

    private static StepAnswer of(Answers typed, RedundantsStep choice, Rules rules) {
        String text = typed.text(choice.id());
        if (RedundantsStep.isNoChoice(text)) {
            return new StepAnswer(typed, List.of(), true, null);
        }
        return new StepAnswer(
                typed,
                List.of(RedundantsStep.write(choice.read(text))),
                false,
                rules.faultIn(choice, text).orElse(null));
    }

    private static StepAnswer of(Answers typed, DiagramStep diagram, Rules rules) {
        List<Reading> readings = new ArrayList<>();
        List<String> shapes = new ArrayList<>();
        for (DiagramStep.Stretch stretch : diagram.stretches()) {
            readings.add(Reading.of(typed.text(stretch.startField()), diagram.unit(), rules));
            readings.add(Reading.of(typed.text(stretch.endField()), diagram.unit(), rules));
            String shape = typed.text(stretch.shapeField());
            shapes.add(shape.strip().toLowerCase(Locale.ROOT));
            if (!shape.isBlank() && DiagramStep.Shape.read(shape).isEmpty()) {
                readings.add(new Reading.Unreadable(Grader.WORDS.text("diagram.shape.unreadable")));
            }
        }
        return of(typed, readings, shapes);
    }

    private static StepAnswer of(Answers typed, List<Reading> readings, List<String> shapes) {
        List<String> meaning = new ArrayList<>(shapes);
        // Adding zero turns -0 into 0.
        readings.forEach(reading ->
                meaning.add(reading instanceof Reading.Read read ? Double.toString(read.value() + 0.0) : ""));
        Text fault = readings.stream()
                .filter(Reading.Unreadable.class::isInstance)
                .map(Reading::echo)
                .findFirst()
                .orElse(null);
        return new StepAnswer(typed, meaning, readings.stream().allMatch(Reading.Blank.class::isInstance), fault);
    }
}
