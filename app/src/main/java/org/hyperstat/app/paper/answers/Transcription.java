package org.hyperstat.app.paper.answers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.paper.pdf.OptionLetters;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Rules;

/** Between what a tutor types from paper and the answers of a form. On paper, options and shapes go by letters. */
public final class Transcription {
    /** A dash is how people say "nothing here". */
    private static final Pattern NOTHING = Pattern.compile("\\s*[-–—]?\\s*");

    /** Later versions withhold a diagnosis that the rest of the sheet does not bear out. A tutor should hear of it anyway. */
    private static final Rules EVERY_DIAGNOSIS = Rules.DEFAULT.withVersion(MarkingVersion.V1);

    private Transcription() {}

    /** The answers that the typed text stands for. Numbers and redundants stay exactly as typed. */
    public static Answers read(Exercise exercise, Answers typed) {
        Map<String, String> fields =
                new LinkedHashMap<>(relettered(exercise, typed, true).fields());
        fields.values().removeIf(NOTHING.asMatchPredicate());
        return new Answers(fields);
    }

    /** The answers as a tutor would type them. */
    public static Answers written(Exercise exercise, Answers answers) {
        return relettered(exercise, answers, false);
    }

    /** The ids of the steps whose answers cannot be read. */
    public static List<String> unreadable(Exercise exercise, Answers answers, Rules rules) {
        return exercise.formSteps(answers).stream()
                .filter(step -> Progress.isUnreadable(step, answers, rules))
                .map(Step::id)
                .toList();
    }

    /** The ids of the steps whose answers, such as 1,250, are right only if their decimal mark groups thousands. */
    static List<String> meantAsThousands(Exercise exercise, Answers answers) {
        return Grader.mark(exercise, answers, EVERY_DIAGNOSIS).marks().stream()
                .flatMap(mark -> mark.stretches().isEmpty() ? Stream.of(mark) : mark.stretches().stream())
                .filter(mark ->
                        mark.diagnosis() != null && mark.diagnosis().id().equals("thousands-separator"))
                .map(Mark::step)
                .toList();
    }

    private static Answers relettered(Exercise exercise, Answers answers, boolean fromLetters) {
        Map<String, String> fields = new LinkedHashMap<>(answers.fields());
        lettersOf(exercise)
                .forEach((field, meanings) -> meanings.forEach((letter, meaning) -> {
                    if (answers.text(field)
                            .strip()
                            .replaceFirst("\\)$", "")
                            .equalsIgnoreCase(fromLetters ? letter : meaning)) {
                        fields.put(field, fromLetters ? meaning : letter);
                    }
                }));
        return new Answers(fields);
    }

    /** By field, what each letter means. */
    private static Map<String, Map<String, String>> lettersOf(Exercise exercise) {
        Map<String, String> shapes = Stream.of(DiagramStep.Shape.values())
                .collect(Collectors.toMap(shape -> OptionLetters.of(shape), DiagramStep.Shape::toString));
        Map<String, Map<String, String>> letters = new HashMap<>();
        for (Step step : exercise.formSteps(Answers.NONE)) {
            step.handle(
                    number -> {},
                    choice -> letters.put(
                            step.id(),
                            choice.options().stream()
                                    .collect(Collectors.toMap(
                                            option -> OptionLetters.of(choice, option), ChoiceStep.Option::id))),
                    redundants -> {},
                    diagram -> diagram.stretches().forEach(stretch -> letters.put(stretch.shapeField(), shapes)));
        }
        return letters;
    }
}
