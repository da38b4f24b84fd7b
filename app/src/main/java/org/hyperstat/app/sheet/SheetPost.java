package org.hyperstat.app.sheet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Reading;
import org.springframework.util.MultiValueMap;

/**
 * What a sheet's form sent.
 *
 * @param answers the fields that were sent, exactly as typed; a choice of redundants as its buttons have changed it
 * @param checkedSteps for {@link Intent#CHECK}, the ids of the steps on the student's form whose button was pressed
 * @param focus the step at which the student was, for {@link Sheet#focusOn}; or the empty text
 */
public record SheetPost(Answers answers, Intent intent, List<String> checkedSteps, String focus) {
    /** Lists the fields that come and go with a choice of redundants, so that text in them outlasts a change. */
    public static final String VARYING = "sheet-fields";

    /** Eight redundants need about a hundred, and over a thousand if the states of a large template are given whole. */
    private static final int MAX_VARYING = 2000;

    private static final Pattern FIELD = Pattern.compile("[\\p{L}\\d][\\p{L}\\w.]{0,63}");

    /** What the student wants. */
    public enum Intent {
        /** To see the page again with these answers, directly or by a redirect. Nothing is to be marked. */
        KEEP,
        /** To have {@link SheetPost#checkedSteps} marked. */
        CHECK,
        /** Whatever the host's own button says. */
        HOST
    }

    /** Parameters that are no fields of the exercise are passed over. */
    public static SheetPost read(Exercise exercise, MultiValueMap<String, String> parameters) {
        Answers answers = answers(exercise, parameters);
        String pressed = parameters.getFirst(SheetAction.PARAMETER);
        if (pressed == null) {
            return new SheetPost(answers, Intent.HOST, List.of(), "");
        }
        SheetAction order = SheetAction.read(pressed);
        RedundantsStep choosing =
                exercise.step(order.step()).flatMap(Step::asRedundants).orElse(null);
        if (choosing != null) {
            answers = answers.with(choosing.id(), order.applyTo(choosing, answers.text(choosing.id())));
        }
        List<String> checked = checked(order, exercise, answers);
        return new SheetPost(answers, checked.isEmpty() ? Intent.KEEP : Intent.CHECK, checked, order.step());
    }

    /** The fields whose text is too long to be an answer. A sheet with these answers says so at each of them. */
    public List<String> overlongFields() {
        return answers.fields().keySet().stream()
                .filter(field -> isOverlong(answers.text(field)))
                .toList();
    }

    static boolean isOverlong(String text) {
        return text.length() > Reading.MAX_LENGTH;
    }

    private static Answers answers(Exercise exercise, MultiValueMap<String, String> parameters) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Step step : exercise.choicesOfRedundants()) {
            List<String> entries = parameters.getOrDefault(step.id(), List.of());
            if (entries.size() > 1) {
                fields.put(
                        step.id(),
                        entries.stream().filter(entry -> !entry.isBlank()).collect(Collectors.joining(", ")));
            }
        }
        // The forms decide what is taken, not the exercise's own steps: what comes back would tell the degree.
        take(fieldsOf(exercise.form(Answers.NONE)), parameters, fields);
        take(fieldsOf(exercise.form(new Answers(fields))), parameters, fields);
        take(
                parameters.getOrDefault(VARYING, List.of()).stream()
                        .flatMap(names -> Arrays.stream(names.split(" ")))
                        .filter(FIELD.asMatchPredicate())
                        .limit(MAX_VARYING),
                parameters,
                fields);
        return new Answers(fields);
    }

    private static Stream<String> fieldsOf(List<Part> parts) {
        return parts.stream().flatMap(part -> part.steps().stream()).flatMap(step -> step.fields().stream());
    }

    private static void take(
            Stream<String> names, MultiValueMap<String, String> parameters, Map<String, String> fields) {
        names.forEach(name -> {
            String text = parameters.getFirst(name);
            if (text != null) {
                fields.putIfAbsent(name, text);
            }
        });
    }

    private static List<String> checked(SheetAction order, Exercise exercise, Answers answers) {
        if (order.verb() != SheetAction.Verb.CHECK && order.verb() != SheetAction.Verb.CHECK_PART) {
            return List.of();
        }
        return exercise.form(answers).stream()
                .map(part -> part.steps().stream().map(Step::id).toList())
                .filter(steps -> steps.contains(order.step()))
                .findFirst()
                .map(steps -> order.verb() == SheetAction.Verb.CHECK ? List.of(order.step()) : steps)
                .orElse(List.of());
    }
}
