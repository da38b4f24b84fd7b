package org.hyperstat.app.work.attempts;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Turnout;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** A course's first page: its assignments, with a student's own standing or, for staff, the turnout. */
@Controller
class AssignmentListController {
    private final Assignments assignments;
    private final Tasks tasks;
    private final Extensions extensions;
    private final Attempts attempts;
    private final HandIns handIns;
    private final Clock clock;

    AssignmentListController(
            Assignments assignments,
            Tasks tasks,
            Extensions extensions,
            Attempts attempts,
            HandIns handIns,
            Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.extensions = extensions;
        this.attempts = attempts;
        this.handIns = handIns;
        this.clock = clock;
    }

    record StaffRow(Assignment assignment, double max, Turnout turnout, AttemptStage stage) {}

    /** {@code points} is null unless the student may know them. */
    record StudentRow(
            Assignment assignment,
            double max,
            Deadlines deadlines,
            AttemptStage stage,
            @Nullable Double points) {}

    @GetMapping("/courses/{course}/assignments")
    @Admits(Audience.MEMBERS)
    String list(CourseAccess access, Model model) {
        List<Assignment> all = assignments.ofCourse(access.courseId());
        Map<Long, Double> max = tasks.ofCourse(access.courseId()).stream()
                .collect(Collectors.groupingBy(Task::assignmentId, Collectors.summingDouble(Task::points)));
        if (access.isStaff()) {
            model.addAttribute("rows", forStaff(access, all, max));
            return "assignments/list";
        }
        model.addAttribute("rows", forStudent(access.rosterEntryId(), all, max));
        return "attempts/list";
    }

    private List<StaffRow> forStaff(CourseAccess access, List<Assignment> all, Map<Long, Double> max) {
        Map<Long, Turnout> turnout = byId(attempts.turnout(access.courseId()), Turnout::assignmentId);
        return all.stream()
                .map(assignment -> new StaffRow(
                        assignment,
                        max.getOrDefault(assignment.id(), 0.0),
                        turnout.getOrDefault(assignment.id(), new Turnout(assignment.id(), 0, 0)),
                        AttemptStage.of(Deadlines.of(assignment.schedule(), null), null, false, clock.instant())))
                .toList();
    }

    private List<StudentRow> forStudent(long entryId, List<Assignment> all, Map<Long, Double> max) {
        Instant now = clock.instant();
        Map<Long, Extension> granted = byId(extensions.ofStudent(entryId), Extension::assignmentId);
        Map<Long, Attempt> own = byId(
                attempts.ofStudent(entryId).stream()
                        .map(attempt -> handIns.handedInIfOverdue(attempt, now))
                        .toList(),
                Attempt::assignmentId);
        List<StudentRow> rows = new ArrayList<>();
        for (Assignment assignment :
                all.stream().filter(Assignment::isPublished).toList()) {
            Deadlines deadlines = Deadlines.of(assignment.schedule(), granted.get(assignment.id()));
            Attempt attempt = own.get(assignment.id());
            AttemptStage stage = AttemptStage.of(deadlines, attempt, assignment.releasedAt() != null, now);
            boolean known = stage.showsTotalOf(assignment);
            rows.add(new StudentRow(
                    assignment,
                    max.getOrDefault(assignment.id(), 0.0),
                    deadlines,
                    stage,
                    attempt != null && known ? attempt.points() : null));
        }
        return rows;
    }

    static <T> Map<Long, T> byId(List<T> rows, Function<T, Long> id) {
        return rows.stream().collect(Collectors.toMap(id, row -> row));
    }
}
