package org.hyperstat.app.work.attempts;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentChanged;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.authoring.assignments.Timing;
import org.hyperstat.app.authoring.assignments.Timings;
import org.hyperstat.app.authoring.assignments.WorkingTime;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.app.work.timing.Timetables;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.RosterLine;
import org.hyperstat.db.gradebook.GradeDecision;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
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
    private final Submissions submissions;
    private final Timings timings;
    private final Timetables timetables;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    SubmissionsController(
            AssignmentPlans plans,
            Assignments assignments,
            Roster roster,
            Attempts attempts,
            Submissions submissions,
            Timings timings,
            Timetables timetables,
            ApplicationEventPublisher events,
            Clock clock) {
        this.plans = plans;
        this.assignments = assignments;
        this.roster = roster;
        this.attempts = attempts;
        this.submissions = submissions;
        this.timings = timings;
        this.timetables = timetables;
        this.events = events;
        this.clock = clock;
    }

    /**
     * One student.
     *
     * @param over whether their time has ended
     * @param late whether they have worked on homework after their due date
     */
    record Row(
            RosterEntry student,
            @Nullable Attempt attempt,
            @Nullable Extension extension,
            WorkingTime time,
            boolean over,
            boolean late) {}

    @GetMapping("/submissions")
    @Admits(Audience.STAFF)
    String list(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Set<Long> absent = roster.notEnrolled(access.courseId()).stream()
                .map(RosterEntry::id)
                .collect(Collectors.toSet());
        List<Attempt> started = attempts.ofAssignment(assignment).stream()
                .filter(attempt -> !absent.contains(attempt.rosterEntryId()))
                .toList();
        Map<Long, Attempt> byStudent = new HashMap<>();
        started.forEach(attempt -> byStudent.put(attempt.rosterEntryId(), attempt));
        Timing timing = timings.of(plan);
        Map<Long, Instant> submitted = plan.assignment().isHomework() ? submissions.latestOf(assignment) : Map.of();
        Paging paging = Paging.of(page, roster.count(access.courseId(), q));
        List<Row> rows = roster.search(access.courseId(), q, paging.offset(), paging.size()).stream()
                .map(RosterLine::entry)
                .map(entry -> row(entry, byStudent.get(entry.id()), timing, submitted))
                .toList();
        model.addAttribute("plan", plan)
                .addAttribute("rows", rows)
                .addAttribute("paging", paging)
                .addAttribute("query", q)
                .addAttribute("started", started.size())
                .addAttribute(
                        "working", started.stream().filter(Attempt::isOpen).count())
                .addAttribute("open", plan.deadlines(null).leavesTime(null, clock.instant()))
                .addAttribute("released", timetables.isReleased(plan, clock.instant()))
                .addAttribute("lastDeadline", timetables.lastDeadline(plan));
        return "attempts/submissions";
    }

    private Row row(RosterEntry student, @Nullable Attempt attempt, Timing timing, Map<Long, Instant> submitted) {
        Deadlines deadlines = timing.deadlinesOf(student.id());
        // An open attempt that ends after the due date is late work, even before its first check.
        Instant worked = attempt == null
                ? null
                : attempt.isOpen() && deadlines.takesLateWork() ? attempt.deadline() : submitted.get(attempt.id());
        return new Row(
                student,
                attempt,
                timing.extensions().get(student.id()),
                deadlines.workingTime(attempt),
                !deadlines.leavesTime(attempt, clock.instant()),
                worked != null && deadlines.isLate(worked));
    }

    @PostMapping("/release")
    @Transactional
    @Admits(Audience.INSTRUCTORS)
    String release(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "true") boolean released,
            RedirectAttributes redirect) {
        Assignment before = plans.lock(plans.visibleTo(access, assignment).id()).assignment();
        if (released != (before.releasedAt() != null)) {
            assignments.release(assignment, released ? clock.instant() : null);
            GradeDecision.Kind kind = released ? GradeDecision.Kind.RELEASE : GradeDecision.Kind.RELEASE_WITHDRAWN;
            events.publishEvent(
                    AssignmentChanged.of(before, kind, access.account().id()));
        }
        Notice.success(redirect, released ? "submissions.released" : "submissions.withheld");
        return access.redirect("/assignments/" + assignment + "/submissions");
    }
}
