package org.hyperstat.app.course.courses;

import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class HomeController {
    private final Accounts accounts;
    private final Memberships memberships;
    private final JoinRequests requests;

    HomeController(Accounts accounts, Memberships memberships, JoinRequests requests) {
        this.accounts = accounts;
        this.requests = requests;
        this.memberships = memberships;
    }

    @GetMapping("/")
    String home(@AuthenticationPrincipal @Nullable Account viewer, Model model) {
        if (viewer == null) {
            model.addAttribute("setUp", accounts.hasAdministrator());
            return "courses/welcome";
        }
        model.addAttribute("memberships", memberships.of(viewer.id()))
                .addAttribute("asked", requests.coursesAskedBy(viewer.id()));
        return "courses/home";
    }

    @GetMapping("/courses/{course}")
    @Admits(Audience.MEMBERS)
    String course(CourseAccess access) {
        return access.redirect("/assignments");
    }
}
