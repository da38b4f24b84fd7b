package org.hyperstat.app.course.courses;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Membership;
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
        Map<Boolean, List<Membership>> byArchived = memberships.of(viewer.id()).stream()
                .collect(Collectors.partitioningBy(
                        membership -> membership.course().archived()));
        model.addAttribute("memberships", byArchived.get(false))
                .addAttribute("archived", byArchived.get(true))
                .addAttribute("asked", requests.coursesAskedBy(viewer.id()));
        return "courses/home";
    }

    @GetMapping("/courses/{course}")
    @Admits(Audience.MEMBERS)
    String course(CourseAccess access) {
        return access.redirect("/assignments");
    }
}
