package org.hyperstat.app.course.people;

import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Students who have dropped out. */
@Controller
@RequestMapping("/courses/{course}/people")
@Admits(Audience.INSTRUCTORS)
class WithdrawalController {
    private final Roster roster;
    private final Withdrawals withdrawals;
    private final StudentWork work;

    WithdrawalController(Roster roster, Withdrawals withdrawals, StudentWork work) {
        this.roster = roster;
        this.withdrawals = withdrawals;
        this.work = work;
    }

    @GetMapping("/withdrawn")
    @Admits(Audience.STAFF)
    String list(CourseAccess access, Model model) {
        model.addAttribute("entries", roster.notEnrolled(access.courseId()));
        return "people/withdrawn";
    }

    @GetMapping("/{id}/withdraw")
    String ask(CourseAccess access, @PathVariable long id, Model model) {
        RosterEntry entry = find(access, id);
        if (!entry.isEnrolled()) {
            return access.redirect("/people/" + id);
        }
        model.addAttribute("entry", entry).addAttribute("work", work.of(entry));
        return "people/withdraw";
    }

    @PostMapping("/{id}/withdraw")
    String withdraw(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        withdrawals.withdraw(access, id);
        Notice.success(redirect, "withdrawal.done", find(access, id).name());
        return access.redirect("/people/" + id);
    }

    @PostMapping("/{id}/reinstate")
    String reinstate(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        withdrawals.reinstate(access, id);
        Notice.success(redirect, "withdrawal.undone", find(access, id).name());
        return access.redirect("/people/" + id);
    }

    private RosterEntry find(CourseAccess access, long id) {
        return roster.find(access.courseId(), id).orElseThrow(Refusal::notFound);
    }
}
