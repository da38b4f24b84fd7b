package org.hyperstat.app.work.attempts;

import java.time.Clock;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.work.timing.AttemptStarter;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.app.work.timing.Timetables;
import org.hyperstat.db.attempts.Attempts;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The overview of an attempt: what is answered so far or, after the hand-in, the receipt and the points. */
@Controller
@Admits(Audience.MEMBERS)
@RequestMapping("/courses/{course}/attempts/{attempt}")
class AttemptController {

    private final AttemptVisits visits;
    private final TaskPages pages;
    private final Attempts attempts;
    private final HandIns handIns;
    private final AttemptStarter starter;
    private final Clock clock;
    private final Timetables timetables;

    AttemptController(
            AttemptVisits visits,
            TaskPages pages,
            Attempts attempts,
            HandIns handIns,
            AttemptStarter starter,
            Clock clock,
            Timetables timetables) {
        this.visits = visits;
        this.pages = pages;
        this.attempts = attempts;
        this.handIns = handIns;
        this.starter = starter;
        this.clock = clock;
        this.timetables = timetables;
    }

    @GetMapping
    String overview(CourseAccess access, @PathVariable long attempt, Model model) {
        AttemptVisit visit = visits.open(access, attempt);
        if (!visit.attempt().isOpen()) {
            handIns.syncBeforeReceipt();
        }
        model.addAttribute("visit", visit)
                .addAttribute("overview", pages.overview(visit))
                .addAttribute(
                        "student",
                        visit.isWorking() ? null : pages.studentOf(visit).orElse(null))
                .addAttribute("lastDeadline", visit.isWorking() ? null : timetables.lastDeadline(visit.plan()));
        return "attempts/overview";
    }

    @PostMapping("/hand-in")
    String handIn(CourseAccess access, @PathVariable long attempt) {
        visits.requireOwn(access, attempt);
        handIns.receive(attempt, clock.instant());
        return access.redirect(AttemptVisit.pathOf(attempt));
    }

    @PostMapping("/resume")
    String resume(CourseAccess access, @PathVariable long attempt) {
        AttemptVisit visit = visits.openOwn(access, attempt);
        starter.resume(attempt, visit.now());
        return access.redirect(visit.path() + "/tasks/1");
    }

    /** The student chooses to see the worked solutions, and so gives up any further time. */
    @PostMapping("/solution")
    String showSolution(
            CourseAccess access,
            @PathVariable long attempt,
            @RequestParam(defaultValue = "1") int task,
            RedirectAttributes redirect) {
        AttemptVisit visit = visits.openOwn(access, attempt);
        if (!visit.isReleased() || !attempts.noteSolutionSeen(attempt)) {
            Notice.problem(redirect, "attempt.refused.noSolution");
            return access.redirect(visit.path());
        }
        return access.redirect(visit.path() + "/tasks/" + task);
    }

    @PostMapping("/reopen")
    @Admits(Audience.INSTRUCTORS)
    String reopen(CourseAccess access, @PathVariable long attempt, RedirectAttributes redirect) {
        AttemptVisit visit = visits.open(access, attempt);
        if (!visit.attempt().isOpen() && !visit.attempt().solutionSeen() && visit.isOutOfTime() && !visit.own()) {
            Notice.problem(redirect, "attempt.refused.needsTime");
            return access.redirect("/assignments/" + visit.plan().id() + "/extensions/"
                    + visit.attempt().rosterEntryId());
        }
        starter.reopen(visit.attempt(), access.account().id(), visit.now());
        Notice.success(redirect, "attempt.reopened");
        return access.redirect(visit.path());
    }
}
