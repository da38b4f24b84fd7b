package org.hyperstat.app.authoring.assignments;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;
import org.springframework.stereotype.Component;

/** The steps for which a task can have rules. Variants differ in their steps, so several are looked at. */
@Component
public class StepNames {
    private static final int SAMPLES = 8;

    private final ProblemIssuer issuer;
    /** Cached, because generating the samples is slow and the catalogue has few families. */
    private final Map<TaskSource, Map<String, Text>> known = new ConcurrentHashMap<>();

    StepNames(ProblemIssuer issuer) {
        this.issuer = issuer;
    }

    /** From step id to a name for people. A step that already has rules is always among them. */
    public Map<String, String> of(Task task, Locale language) {
        Map<String, String> names = new LinkedHashMap<>();
        sampled(task).forEach((id, name) -> names.put(id, name.plain(language)));
        Rules.fromJson(task.rules()).steps().keySet().forEach(id -> names.putIfAbsent(id, id));
        return names;
    }

    /** The steps of the sample variants, by id. */
    public Map<String, Text> sampled(Task task) {
        // A template can be edited, so its steps are not remembered.
        return Collections.unmodifiableMap(
                task.source().template() == null
                        ? known.computeIfAbsent(task.source(), source -> collect(task))
                        : collect(task));
    }

    /** A step's label with its symbol, since several steps can have one label. */
    public static Text nameOf(Step step) {
        return step.ownSymbol()
                .map(symbol -> Text.join(": ", List.of(symbol, step.label())))
                .orElse(step.label());
    }

    /** X₁ is a reaction in one variant and a moment in the next; then only the symbol names the step. */
    private static Text commonName(Step step, Text first, Text other) {
        boolean differs = !first.plain(Locale.ENGLISH).equals(other.plain(Locale.ENGLISH));
        return differs ? step.ownSymbol().orElse(first) : first;
    }

    private Map<String, Text> collect(Task task) {
        Map<String, Text> names = new LinkedHashMap<>();
        for (int number = 0; number < SAMPLES; number++) {
            ProblemIssuer.pose(issuer.sample(task, number)).steps().stream()
                    .filter(step -> step.asRedundants().isEmpty())
                    .forEach(step ->
                            names.merge(step.id(), nameOf(step), (first, other) -> commonName(step, first, other)));
        }
        return names;
    }
}
