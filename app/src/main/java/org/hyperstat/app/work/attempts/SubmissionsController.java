package org.hyperstat.app.work.attempts;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.app.work.timing.Timetables;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.RosterLine;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** For staff: where every student stands with one assignment, and the release of its results. */
@Controller
@RequestMapping("/courses/{course}/assignments/{assignment}")
class SubmissionsController {
    private final AssignmentPlans plans;
    private final Assignments assignments;
    private final Roster roster;
    private final Attempts attempts;
    private final Extensions extensions;
    private final Timetables timetables;
    private final Clock clock;

    SubmissionsController(
            AssignmentPlans plans,
            Assignments assignments,
            Roster roster,
            Attempts attempts,
            Extensions extensions,
            Timetables timetables,
            Clock clock) {
        this.plans = plans;
        this.assignments = assignments;
        this.roster = roster;
        this.attempts = attempts;
        this.extensions = extensions;
        this.timetables = timetables;
        this.clock = clock;
    }

    record Row(
            RosterEntry student,
            @Nullable Attempt attempt,
            @Nullable Extension extension) {}

    @GetMapping("/submissions")
    @Admits(Audience.STAFF)
    String list(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        List<Attempt> started = attempts.ofAssignment(assignment);
        Map<Long, Attempt> byStudent = new HashMap<>();
        started.forEach(attempt -> byStudent.put(attempt.rosterEntryId(), attempt));
        Map<Long, Extension> granted =
                AssignmentListController.byId(extensions.of(assignment), Extension::rosterEntryId);
        Paging paging = Paging.of(page, roster.count(access.courseId(), q));
        List<Row> rows = roster.search(access.courseId(), q, paging.offset(), paging.size()).stream()
                .map(RosterLine::entry)
                .map(entry -> new Row(entry, byStudent.get(entry.id()), granted.get(entry.id())))
                .toList();
        model.addAttribute("plan", plan)
                .addAttribute("rows", rows)
                .addAttribute("paging", paging)
                .addAttribute("query", q)
                .addAttribute("started", started.size())
                .addAttribute(
                        "working", started.stream().filter(Attempt::isOpen).count())
                .addAttribute("open", plan.deadlines(null).leavesTime(clock.instant(), clock.instant()))
                .addAttribute("released", timetables.isReleased(plan, clock.instant()))
                .addAttribute("lastDeadline", timetables.lastDeadline(plan));
        return "attempts/submissions";
    }

    @PostMapping("/release")
    @Admits(Audience.INSTRUCTORS)
    String release(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "true") boolean released,
            RedirectAttributes redirect) {
        assignments.release(plans.visibleTo(access, assignment).id(), released ? clock.instant() : null);
        Notice.success(redirect, released ? "submissions.released" : "submissions.withheld");
        return access.redirect("/assignments/" + assignment + "/submissions");
    }
}
