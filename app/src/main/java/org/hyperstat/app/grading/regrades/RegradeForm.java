package org.hyperstat.app.grading.regrades;

import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.FormFields;
import org.hyperstat.app.authoring.assignments.MarkingForm;
import org.hyperstat.app.authoring.assignments.TaskMarkingForm;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.grader.MarkingVersion;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/**
 * All that decides the points of an assignment, as typed.
 *
 * @param seal sent by the button under a preview, for the amendments that it showed
 * @param undo the id of the regrade that it takes back, if any
 */
record RegradeForm(
        @Nullable MarkingForm marking,
        @Nullable List<TaskPart> tasks,
        @Nullable @Size(max = GradeDecision.LONGEST_REASON) String reason,
        @Nullable String seal,
        @Nullable Long undo) {

    /** The fields of one task. The last of its voids is blank, for a further step. */
    public record TaskPart(
            @Nullable TaskMarkingForm marking, @Nullable List<VoidPart> voids) {
        public TaskPart {
            List<VoidPart> rows = Stream.ofNullable(voids)
                    .flatMap(List::stream)
                    .filter(Objects::nonNull)
                    .toList();
            boolean hasRoom = !rows.isEmpty() && !rows.get(rows.size() - 1).hasStep();
            voids = hasRoom
                    ? rows
                    : Stream.concat(rows.stream(), Stream.of(new VoidPart("", true)))
                            .toList();
        }
    }

    public record VoidPart(@Nullable String step, @Nullable Boolean fullPoints) {
        public boolean hasStep() {
            return step != null && !step.isBlank();
        }
    }

    static RegradeForm of(AssignmentPlan plan, @Nullable Long undo) {
        List<TaskPart> parts = plan.tasks().stream()
                .map(task -> new TaskPart(
                        TaskMarkingForm.of(task),
                        plan.voided().stream()
                                .filter(voided -> voided.taskId() == task.id())
                                .map(voided -> new VoidPart(voided.step(), voided.fullPoints()))
                                .toList()))
                .toList();
        return new RegradeForm(MarkingForm.of(plan.assignment().marking()), parts, "", null, undo);
    }

    String statedReason() {
        return Objects.toString(reason, "").strip();
    }

    /**
     * The plan that the form asks for, with the newest marking version unless it takes a regrade back. It means nothing
     * if a fault was noted.
     *
     * @param before the plan as it is, or as it was before the regrade that is taken back
     * @param steps by task id, the titles of the steps that can be voided
     */
    AssignmentPlan read(Errors errors, AssignmentPlan before, Map<Long, Map<String, String>> steps) {
        List<TaskPart> parts = Objects.requireNonNullElse(tasks, List.of());
        if (marking == null || parts.size() != before.tasks().size()) {
            throw Refusal.outdated();
        }
        List<Task> changed = new ArrayList<>();
        List<VoidedStep> voided = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Task task = before.tasks().get(i);
            TaskPart part = parts.get(i);
            if (part == null || part.marking() == null) {
                throw Refusal.outdated();
            }
            changed.add(part.marking().read(new FormFields(errors, "tasks[" + i + "].marking."), task));
            Set<String> free =
                    new HashSet<>(steps.getOrDefault(task.id(), Map.of()).keySet());
            List<VoidPart> rows = Objects.requireNonNull(part.voids());
            for (int k = 0; k < rows.size(); k++) {
                if (free.remove(rows.get(k).step())) {
                    voided.add(voiding(rows.get(k), task, before));
                } else if (rows.get(k).hasStep()) {
                    errors.rejectValue("tasks[" + i + "].voids[" + k + "].step", "regrade.fault.step");
                }
            }
        }
        MarkingSettings read = marking.read(
                new FormFields(errors, "marking."), before.assignment().marking());
        return before.withMarking(
                undo != null ? read : read.withVersion(MarkingVersion.newest().number()), changed, voided);
    }

    /** A step that stays voided in the same way keeps the reason that students have been given. */
    private VoidedStep voiding(VoidPart row, Task task, AssignmentPlan before) {
        VoidedStep asked = new VoidedStep(
                task.id(), Objects.requireNonNull(row.step()), Boolean.TRUE.equals(row.fullPoints()), statedReason());
        return before.voided().stream()
                .filter(old -> old.taskId() == task.id()
                        && old.step().equals(asked.step())
                        && old.fullPoints() == asked.fullPoints())
                .findFirst()
                .orElse(asked);
    }
}
