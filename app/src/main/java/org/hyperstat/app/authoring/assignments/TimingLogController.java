package org.hyperstat.app.authoring.assignments;

import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.LogEntry;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The logged changes of an assignment's dates, extensions and outages, each of which can be taken back. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/changes")
class TimingLogController {
    private final AssignmentPlans plans;
    private final Timings timings;
    private final GradeLog log;

    TimingLogController(AssignmentPlans plans, Timings timings, GradeLog log) {
        this.plans = plans;
        this.timings = timings;
        this.log = log;
    }

    /** @param inForce whether it still holds, and so can be taken back */
    record Row(LogEntry decision, boolean inForce) {}

    @GetMapping
    String list(CourseAccess access, @PathVariable long assignment, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Timing timing = timings.of(plan);
        model.addAttribute("plan", plan)
                .addAttribute(
                        "rows",
                        log.ofAssignment(assignment, LoggedTiming.KINDS).stream()
                                .map(logged -> new Row(
                                        logged,
                                        LoggedTiming.undone(plan, logged, timing)
                                                .isPresent()))
                                .toList());
        return "assignments/changes";
    }

    @GetMapping("/{decision}")
    String preview(CourseAccess access, @PathVariable long assignment, @PathVariable long decision, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        LogEntry logged = find(plan, decision);
        model.addAttribute("plan", plan)
                .addAttribute("decision", logged)
                .addAttribute("effect", timings.previewTakingBack(plan, logged));
        return "assignments/take-back";
    }

    @PostMapping("/{decision}")
    String takeBack(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long decision,
            RedirectAttributes redirect) {
        TimingEffect effect = timings.takeBack(
                assignment,
                find(plans.visibleTo(access, assignment), decision),
                access.account().id());
        Notice.success(redirect, "timing.takenBack", effect.attemptsWith(TimingEffect.Outcome.REOPENED::equals));
        return access.redirect("/assignments/" + assignment + "/changes");
    }

    private LogEntry find(AssignmentPlan plan, long decision) {
        return log.ofAssignment(plan.id(), LoggedTiming.KINDS).stream()
                .filter(logged -> logged.id() == decision)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }
}
