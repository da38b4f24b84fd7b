package org.hyperstat.app.course.people;

import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What an instructor does when the wrong person has joined as a student. */
@Controller
@RequestMapping("/courses/{course}/people/{id}")
@Admits(Audience.INSTRUCTORS)
class DetachController {
    private final Roster roster;
    private final Memberships memberships;
    private final Detachments detachments;
    private final StudentWork work;

    DetachController(Roster roster, Memberships memberships, Detachments detachments, StudentWork work) {
        this.roster = roster;
        this.memberships = memberships;
        this.detachments = detachments;
        this.work = work;
    }

    @GetMapping("/detach")
    String ask(CourseAccess access, @PathVariable long id, Model model) {
        RosterEntry entry = find(access, id);
        Account account = memberships.accountOf(entry).orElse(null);
        if (account == null) {
            return access.redirect("/people/" + id);
        }
        boolean loginIsStudents = Stream.of(entry.student().email(), entry.studentId())
                .map(Account::normalLogin)
                .anyMatch(account.login()::equals);
        model.addAttribute("entry", entry)
                .addAttribute("account", account)
                .addAttribute("work", work.online(entry))
                .addAttribute("mayFreeLogin", detachments.mayFreeLogin(access, account))
                .addAttribute("loginIsStudents", loginIsStudents);
        return "people/detach";
    }

    /** Attempts that are not named stay with the entry, for the next account that joins as it. */
    @PostMapping("/detach")
    String detach(
            CourseAccess access,
            @PathVariable long id,
            @RequestParam(defaultValue = "") Set<Long> setAside,
            @RequestParam(defaultValue = "false") boolean freeLogin,
            RedirectAttributes redirect) {
        String login = detachments.detach(access, find(access, id), setAside, freeLogin);
        Notice.success(redirect, freeLogin ? "detach.done.renamed" : "people.detached", login);
        return access.redirect("/people/" + id);
    }

    @PostMapping("/detached/{former}/take-back")
    String takeBack(
            CourseAccess access, @PathVariable long id, @PathVariable long former, RedirectAttributes redirect) {
        Notice.success(redirect, "detach.back.done", detachments.takeBack(access, find(access, id), former));
        return access.redirect("/people/" + id);
    }

    private RosterEntry find(CourseAccess access, long id) {
        return roster.find(access.courseId(), id).orElseThrow(Refusal::notFound);
    }
}
