package org.hyperstat.app.attempts;

import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.web.Notice;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The whole of an attempt: before the hand-in what is answered so far, after it the receipt and the points. */
@Controller
@Admits(Audience.MEMBERS)
@RequestMapping("/courses/{course}/attempts/{attempt}")
class AttemptController {
    private final Visits visits;
    private final TaskPages pages;
    private final HandIns handIns;
    private final Starts starts;

    AttemptController(Visits visits, TaskPages pages, HandIns handIns, Starts starts) {
        this.visits = visits;
        this.pages = pages;
        this.handIns = handIns;
        this.starts = starts;
    }

    @GetMapping
    String overview(CourseAccess access, @PathVariable long attempt, Model model) {
        Visit visit = visits.open(access, attempt);
        if (!visit.attempt().isOpen()) {
            handIns.beforeReceipt();
        }
        model.addAttribute("visit", visit)
                .addAttribute("overview", pages.overview(visit))
                .addAttribute("student", pages.studentOf(visit).orElse(null))
                .addAttribute("lastDeadline", visit.isWorking() ? null : visits.lastDeadline(visit.scheme()));
        return "attempts/overview";
    }

    @PostMapping("/hand-in")
    String handIn(CourseAccess access, @PathVariable long attempt) {
        Visit visit = visits.openOwn(access, attempt);
        handIns.receive(attempt, visit.now());
        return access.redirect(visit.path());
    }

    @PostMapping("/resume")
    String resume(CourseAccess access, @PathVariable long attempt) {
        Visit visit = visits.openOwn(access, attempt);
        starts.resume(attempt, visit.now());
        return access.redirect(visit.path() + "/tasks/1");
    }

    @PostMapping("/reopen")
    @Admits(Audience.INSTRUCTORS)
    String reopen(CourseAccess access, @PathVariable long attempt, RedirectAttributes redirect) {
        Visit visit = visits.open(access, attempt);
        starts.reopen(visit.attempt(), access.account().id(), visit.now());
        Notice.success(redirect, "attempt.reopened");
        return access.redirect(visit.path());
    }
}
