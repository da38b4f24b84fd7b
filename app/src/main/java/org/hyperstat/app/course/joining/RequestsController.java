package org.hyperstat.app.course.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.db.courses.Courses;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The staff's side of joining by course code. */
@Controller
@RequestMapping("/courses/{course}/people/requests")
@Admits(Audience.STAFF)
class RequestsController {
    private static final int CODE_LENGTH = 8;
    private static final int PAGE_SIZE = 200;

    private final Approvals approvals;
    private final Courses courses;

    RequestsController(Approvals approvals, Courses courses) {
        this.approvals = approvals;
        this.courses = courses;
    }

    @GetMapping
    String list(CourseAccess access, @RequestParam(defaultValue = "1") int page, Model model) {
        List<Approvals.Claim> claims = approvals.claims(access.courseId());
        Paging paging = new Paging(page, PAGE_SIZE, claims.size());
        model.addAttribute("paging", paging)
                .addAttribute(
                        "claims",
                        claims.stream()
                                .skip(paging.offset())
                                .limit(paging.size())
                                .toList())
                .addAttribute(
                        "joinLink",
                        CurrentPage.absolute(
                                "/join/" + Objects.toString(access.course().joinCode(), "")));
        return "joining/requests";
    }

    @PostMapping
    String approve(CourseAccess access, @RequestParam MultiValueMap<String, String> form, RedirectAttributes redirect) {
        Set<String> tickets = tickets(form);
        int admitted = approvals.approve(access.courseId(), tickets, access.isInstructor());
        if (admitted == tickets.size()) {
            Notice.success(redirect, "requests.approved", admitted);
        } else {
            Notice.problem(redirect, "requests.partlyApproved", admitted, tickets.size());
        }
        return access.redirect("/people/requests");
    }

    @PostMapping(params = {"ticket", "decline"})
    String decline(CourseAccess access, @RequestParam MultiValueMap<String, String> form, RedirectAttributes redirect) {
        Notice.success(redirect, "requests.declined", approvals.decline(access.courseId(), tickets(form)));
        return access.redirect("/people/requests");
    }

    @PostMapping(params = "!ticket")
    String noneTicked(CourseAccess access, RedirectAttributes redirect) {
        Notice.problem(redirect, "requests.noneTicked");
        return access.redirect("/people/requests");
    }

    @PostMapping("/open")
    @Admits(Audience.INSTRUCTORS)
    String open(CourseAccess access) {
        courses.setJoinCode(access.courseId(), Tokens.legible(CODE_LENGTH));
        return access.redirect("/people/requests");
    }

    @PostMapping("/close")
    @Admits(Audience.INSTRUCTORS)
    String close(CourseAccess access) {
        courses.setJoinCode(access.courseId(), null);
        return access.redirect("/people/requests");
    }

    /** They are read raw, as Spring would split a single one at its commas. */
    private static Set<String> tickets(MultiValueMap<String, String> form) {
        return new HashSet<>(form.getOrDefault("ticket", List.of()));
    }
}
