package org.hyperstat.app.authoring.assignments;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Schedule;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/**
 * The editor's page, as typed.
 *
 * @param marking null if the page showed it frozen
 */
record AssignmentForm(
        @NotBlank @Size(max = 200) String title,
        @Size(max = 5000) @Nullable String instructions,
        @Nullable String opensAt,
        @Nullable String dueAt,
        @Nullable String lateUntil,
        @Nullable String minutes,
        @Size(max = 40) @Nullable String accessCode,
        @Nullable MarkingForm marking) {
    private static final int LONGEST_MINUTES = 14 * 24 * 60;

    static AssignmentForm of(AssignmentPlan plan) {
        Assignment assignment = plan.assignment();
        Schedule schedule = assignment.schedule();
        return new AssignmentForm(
                assignment.title(),
                assignment.instructions(),
                FormFields.written(schedule.opensAt(), plan.zone()),
                FormFields.written(schedule.dueAt(), plan.zone()),
                FormFields.written(schedule.lateUntil(), plan.zone()),
                FormFields.written(schedule.minutes()),
                schedule.accessCode(),
                MarkingForm.of(assignment.marking()));
    }

    /** The assignment as this form sets it. The result means nothing if a fault was noted. */
    Assignment read(Errors errors, AssignmentPlan plan) {
        Assignment before = plan.assignment();
        FormFields fields = new FormFields(errors, "");
        return new Assignment(
                before.id(),
                before.courseId(),
                before.kind(),
                Objects.toString(title, "").strip(),
                Objects.toString(instructions, "").strip().replace("\r\n", "\n"),
                before.isOnPaper() ? Schedule.OPEN : readSchedule(fields, plan.zone(), before.isHomework()),
                marking == null ? before.marking() : marking.read(fields.within("marking"), before.marking()),
                before.publishedAt(),
                before.releasedAt());
    }

    /** A time that occurs twice is read in the students' favour. */
    private Schedule readSchedule(FormFields fields, ZoneId zone, boolean homework) {
        Instant opens = fields.time("opensAt", opensAt, zone, FormFields.Twice.EARLIER);
        Instant due = fields.time("dueAt", dueAt, zone, FormFields.Twice.LATER);
        if (opens != null && due != null && !due.isAfter(opens)) {
            fields.reject("dueAt", "editor.fault.beforeOpening");
        }
        if (homework) {
            Instant late = fields.time("lateUntil", lateUntil, zone, FormFields.Twice.LATER);
            if (late != null && (due == null || !late.isAfter(due))) {
                fields.reject("lateUntil", "editor.fault.beforeDue");
            }
            return new Schedule(opens, due, late, null, "");
        }
        if (due == null) {
            fields.reject("dueAt", "NotBlank");
        }
        return new Schedule(
                opens,
                due,
                null,
                fields.whole("minutes", minutes, 1, LONGEST_MINUTES),
                Objects.toString(accessCode, "").strip());
    }
}
