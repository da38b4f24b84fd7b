package org.hyperstat.app.paper.answers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;

/** The names of a task's boxes on paper, which are the fields of its form. */
final class BoxNames {
    private BoxNames() {}

    /** Those that are printed, and those that follow from the given choice of redundants. */
    static Set<String> of(Exercise exercise, Answers given) {
        return Stream.of(exercise.formSteps(Answers.NONE), exercise.formSteps(given))
                .flatMap(List::stream)
                .flatMap(step -> step.fields().stream())
                .collect(Collectors.toSet());
    }

    /** Gives each field the name of the one box that differs from it only in letter case, unless that box is filled too. */
    static Answers respelled(Exercise exercise, Answers typed) {
        Answers printed = respelled(typed, of(exercise, Answers.NONE));
        return respelled(printed, of(exercise, Transcription.read(exercise, printed)));
    }

    private static Answers respelled(Answers typed, Set<String> boxes) {
        Map<String, String> fields = new LinkedHashMap<>();
        typed.fields().forEach((field, text) -> {
            List<String> alike = boxes.stream().filter(field::equalsIgnoreCase).toList();
            boolean free =
                    alike.size() == 1 && !typed.fields().containsKey(alike.get(0)) && !fields.containsKey(alike.get(0));
            fields.put(free ? alike.get(0) : field, text);
        });
        return new Answers(fields);
    }
}
