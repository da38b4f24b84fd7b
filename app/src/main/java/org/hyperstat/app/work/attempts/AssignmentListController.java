package org.hyperstat.app.work.attempts;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.app.work.timing.Timetables;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Turnout;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** A course's first page: its assignments, with a student's own standing or, for staff, the turnout. */
@Controller
class AssignmentListController {
    private final Assignments assignments;
    private final Tasks tasks;
    private final Timetables timetables;
    private final Attempts attempts;
    private final HandIns handIns;
    private final Clock clock;

    AssignmentListController(
            Assignments assignments,
            Tasks tasks,
            Timetables timetables,
            Attempts attempts,
            HandIns handIns,
            Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.timetables = timetables;
        this.attempts = attempts;
        this.handIns = handIns;
        this.clock = clock;
    }

    record StaffRow(Assignment assignment, double max, Turnout turnout, Deadlines deadlines, AttemptStage stage) {}

    @GetMapping("/courses/{course}/assignments")
    @Admits(Audience.MEMBERS)
    String list(CourseAccess access, Model model) {
        List<Assignment> all = assignments.ofCourse(access.courseId());
        Map<Long, Double> max = tasks.ofCourse(access.courseId()).stream()
                .collect(Collectors.groupingBy(Task::assignmentId, Collectors.summingDouble(Task::points)));
        if (access.isStaff()) {
            model.addAttribute("rows", forStaff(access, all, max))
                    .addAttribute(
                            "deleted", access.isInstructor() ? assignments.discardedOf(access.courseId()) : List.of());
            return "assignments/list";
        }
        model.addAttribute("groups", AssignmentCard.sorted(forStudent(access, all, max)));
        return "attempts/list";
    }

    private List<StaffRow> forStaff(CourseAccess access, List<Assignment> all, Map<Long, Double> max) {
        Map<Long, Turnout> turnout = attempts.turnout(access.courseId()).stream()
                .collect(Collectors.toMap(Turnout::assignmentId, one -> one));
        return timetables.ofEveryone(access.courseId(), all, clock.instant()).stream()
                .map(common -> {
                    long id = common.assignment().id();
                    return new StaffRow(
                            common.assignment(),
                            max.getOrDefault(id, 0.0),
                            turnout.getOrDefault(id, new Turnout(id, 0, 0)),
                            common.deadlines(),
                            common.stage());
                })
                .toList();
    }

    private List<AssignmentCard> forStudent(CourseAccess access, List<Assignment> all, Map<Long, Double> max) {
        Instant now = clock.instant();
        List<Assignment> published =
                all.stream().filter(Assignment::isPublished).toList();
        List<Attempt> own = attempts.ofStudent(access.rosterEntryId()).stream()
                .map(attempt -> handIns.handedInIfOverdue(attempt, now))
                .toList();
        return timetables.ofStudent(access.courseId(), published, access.rosterEntryId(), own, now).stream()
                .map(standing -> AssignmentCard.of(
                        standing, max.getOrDefault(standing.assignment().id(), 0.0), now))
                .toList();
    }
}
