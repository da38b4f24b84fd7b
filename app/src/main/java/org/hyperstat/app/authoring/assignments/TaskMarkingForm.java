package org.hyperstat.app.authoring.assignments;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.points.Points;
import org.jspecify.annotations.Nullable;

/**
 * The points and rules of a task and its steps, as typed. Its fields are in
 * {@code assignments/marking :: task(path, stepNames)}, with {@link StepNames#of}.
 *
 * @param steps the last is blank, for a further step
 */
public record TaskMarkingForm(
        @Nullable String points,
        @Nullable RulesForm rules,
        @Nullable List<StepRules> steps) {
    private static final double FEWEST_POINTS = 0.01;
    private static final double MOST_POINTS = 1000;

    /** The rules of one step. Without a step they are dropped. */
    public record StepRules(@Nullable String step, @Nullable RulesForm rules) {
        public StepRules {
            rules = Objects.requireNonNullElse(rules, RulesForm.BLANK);
        }

        public boolean hasStep() {
            return step != null && !step.isBlank();
        }
    }

    public TaskMarkingForm {
        rules = Objects.requireNonNullElse(rules, RulesForm.BLANK);
        List<StepRules> rows = new ArrayList<>(
                steps == null
                        ? List.of()
                        : steps.stream().filter(Objects::nonNull).toList());
        if (rows.isEmpty() || rows.get(rows.size() - 1).hasStep()) {
            rows.add(new StepRules("", null));
        }
        steps = List.copyOf(rows);
    }

    public static TaskMarkingForm of(Task task) {
        Rules rules = Rules.fromJson(task.rules());
        return new TaskMarkingForm(
                FormFields.written(task.points()),
                RulesForm.of(rules),
                rules.steps().entrySet().stream()
                        .map(own -> new StepRules(own.getKey(), RulesForm.of(own.getValue())))
                        .toList());
    }

    /** The task with these points and rules. The result means nothing if a fault was noted. */
    public Task read(FormFields fields, Task before) {
        Double worth = fields.number("points", points, FEWEST_POINTS, MOST_POINTS);
        if (worth == null) {
            fields.reject("points", "NotBlank");
        }
        Rules all = Objects.requireNonNull(rules).read(fields.within("rules"));
        List<StepRules> rows = Objects.requireNonNull(steps);
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).hasStep()) {
                all = withStep(all, rows.get(i), fields.within("steps[" + i + "]"));
            }
        }
        // Results have two decimals, so a task must be able to reach its points with as many.
        return before.withMarking(worth == null ? before.points() : Points.rounded(worth), all.toJson());
    }

    private static Rules withStep(Rules all, StepRules row, FormFields fields) {
        String step = Objects.requireNonNull(row.step());
        if (all.steps().containsKey(step)) {
            fields.reject("step", "editor.fault.stepTwice");
        }
        Rules own = Objects.requireNonNull(row.rules()).read(fields.within("rules"));
        return own.equals(Rules.DEFAULT) ? all : all.withStep(step, own);
    }
}
