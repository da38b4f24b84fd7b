package org.hyperstat.app.grading.regrades;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.VoidedStep;
import tools.jackson.databind.json.JsonMapper;

/** All that a regrade can change in an assignment. It is stored as JSON, so its components keep their names. */
record Marking(MarkingSettings settings, List<OfTask> tasks, List<VoidedStep> voided) {
    record OfTask(long id, double points, String rules) {}

    static Marking of(AssignmentPlan plan) {
        return new Marking(
                plan.assignment().marking(),
                plan.tasks().stream()
                        .map(task -> new OfTask(task.id(), task.points(), task.rules()))
                        .toList(),
                plan.voided());
    }

    static Marking fromJson(String json) {
        return JsonMapper.shared().readValue(json, Marking.class);
    }

    String toJson() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    /** The plan with this marking. A task that has been added since keeps its own. */
    AssignmentPlan appliedTo(AssignmentPlan plan) {
        Stream<VoidedStep> ofAddedTasks =
                plan.voided().stream().filter(step -> tasks.stream().noneMatch(task -> task.id() == step.taskId()));
        return plan.withMarking(
                settings,
                plan.tasks().stream().map(this::appliedTo).toList(),
                Stream.concat(voided.stream(), ofAddedTasks)
                        .filter(step -> plan.task(step.taskId()).isPresent())
                        .toList());
    }

    private Task appliedTo(Task task) {
        return tasks.stream()
                .filter(known -> known.id() == task.id())
                .findFirst()
                .map(known -> task.withMarking(known.points(), known.rules()))
                .orElse(task);
    }
}
