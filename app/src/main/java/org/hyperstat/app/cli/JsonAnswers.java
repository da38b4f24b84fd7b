package org.hyperstat.app.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.Reading;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Turns the {@code answers} of a submission into the fields of a form. */
final class JsonAnswers {
    /** Positions that were rounded to centimetres still name their stretch. */
    private static final double SAME_POSITION = 0.011;

    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    JsonAnswers(Exercise exercise, JsonNode answers) {
        exercise.steps().forEach(step -> steps.put(step.id(), step));
        for (Step step : exercise.choicesOfRedundants()) {
            if (answers.has(step.id())) {
                fields.put(step.id(), redundants(answers.path(step.id())));
            }
        }
        // A student who chose too many redundants has filled in fields that the exercise lacks.
        exercise.formSteps(new Answers(fields)).forEach(step -> steps.putIfAbsent(step.id(), step));
        answers.properties().forEach(answer -> take(answer.getKey(), answer.getValue()));
    }

    Answers answers() {
        return new Answers(fields);
    }

    /** The ids that name no step. */
    List<String> unknown() {
        return unknown;
    }

    /** Why answers were passed over, in words. */
    List<String> faults() {
        return faults;
    }

    private void take(String id, JsonNode answer) {
        Step step = steps.get(id);
        Consumer<Step> asText = asked -> fields.putIfAbsent(id, text(answer));
        if (step != null) {
            step.handle(asText::accept, asText::accept, asText::accept, diagram -> takeDiagram(diagram, answer));
        } else if (steps.values().stream().anyMatch(known -> known.fields().contains(id))) {
            fields.putIfAbsent(id, text(answer));
        } else {
            unknown.add(id);
            faults.add(Spelling.unknown("step", id, steps.keySet()));
        }
    }

    private void takeDiagram(DiagramStep step, JsonNode answer) {
        JsonNode stretches = parsedIfList(answer);
        if (!stretches.isArray()) {
            if (!text(answer).isBlank()) {
                // No number is written like this, so the step is marked as unreadable.
                step.stretches().forEach(stretch -> fields.put(stretch.startField(), "?"));
                faults.add(step.id() + ": a diagram is a list of stretches, each with start, end and shape");
            }
            return;
        }
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < stretches.size(); i++) {
            JsonNode given = stretches.path(i);
            DiagramStep.Stretch stretch = find(step, given, i);
            if (stretch == null || !taken.add(stretch.id())) {
                faults.add(step.id() + ": entry " + (i + 1)
                        + (stretch == null ? " is no stretch of this diagram" : " repeats an earlier stretch"));
                continue;
            }
            fields.put(stretch.startField(), text(given.path("start")));
            fields.put(stretch.endField(), text(given.path("end")));
            fields.put(stretch.shapeField(), text(given.path("shape")));
        }
    }

    /** By its member and positions as far as they are given, else by its place in the list. */
    private static DiagramStep.@Nullable Stretch find(DiagramStep step, JsonNode given, int index) {
        if (!given.isObject()) {
            return null;
        }
        List<DiagramStep.Stretch> fitting = step.stretches().stream()
                .filter(stretch ->
                        !given.has("member") || text(given.path("member")).equals(stretch.member()))
                .filter(stretch -> fits(given.path("from"), stretch.from()) && fits(given.path("to"), stretch.to()))
                .toList();
        if (fitting.size() == 1 && given.has("member")) {
            return fitting.get(0);
        }
        return index < step.stretches().size()
                        && fitting.contains(step.stretches().get(index))
                ? step.stretches().get(index)
                : null;
    }

    private static boolean fits(JsonNode given, double position) {
        return given.isMissingNode()
                || (Reading.of(text(given), Unit.M) instanceof Reading.Read read
                        && Math.abs(read.value() - position) < SAME_POSITION);
    }

    private static String redundants(JsonNode answer) {
        JsonNode list = parsedIfList(answer);
        return list.isArray()
                ? list.valueStream().map(JsonAnswers::text).collect(Collectors.joining(", "))
                : text(answer);
    }

    /** A script that sends every answer as a string has written a list into one. */
    private static JsonNode parsedIfList(JsonNode answer) {
        if (!answer.isString() || !answer.stringValue().stripLeading().startsWith("[")) {
            return answer;
        }
        try {
            return JsonLine.parse(answer.stringValue());
        } catch (DocumentException notAList) {
            return answer;
        }
    }

    private static String text(JsonNode answer) {
        if (answer.isNull() || answer.isMissingNode()) {
            return "";
        }
        return answer.isString() ? answer.stringValue() : answer.toString();
    }
}
