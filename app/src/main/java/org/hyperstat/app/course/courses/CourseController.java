package org.hyperstat.app.course.courses;

import jakarta.validation.Valid;
import java.time.ZoneId;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.Names;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Memberships;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class CourseController {
    private final Courses courses;
    private final Memberships memberships;

    CourseController(Courses courses, Memberships memberships) {
        this.courses = courses;
        this.memberships = memberships;
    }

    @GetMapping("/courses/new")
    String blank(@AuthenticationPrincipal Account viewer, Model model) {
        demandPrivilege(viewer);
        return page("courses/new", new CourseForm("", "", ZoneId.systemDefault()), model);
    }

    @PostMapping("/courses/new")
    @Transactional
    String create(
            @AuthenticationPrincipal Account viewer,
            @Valid @ModelAttribute("form") CourseForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        demandPrivilege(viewer);
        if (errors.hasErrors()) {
            model.addAttribute("zones", CourseForm.zones(ZoneId.systemDefault()));
            return "courses/new";
        }
        Course course = courses.create(Names.oneLine(form.title()), Names.oneLine(form.term()), form.timeZone());
        memberships.addStaff(course.id(), viewer.id(), CourseRole.INSTRUCTOR);
        Notice.success(redirect, "course.created");
        return "redirect:/courses/" + course.id() + "/people";
    }

    @GetMapping("/courses/{course}/settings")
    @Admits(Audience.INSTRUCTORS)
    String settings(CourseAccess access, Model model) {
        return page(
                "courses/settings",
                new CourseForm(access.course().title(), access.course().term(), access.zone()),
                model);
    }

    @PostMapping("/courses/{course}/settings")
    @Admits(Audience.INSTRUCTORS)
    String save(
            CourseAccess access,
            @Valid @ModelAttribute("form") CourseForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            model.addAttribute("zones", CourseForm.zones(access.zone()));
            return "courses/settings";
        }
        courses.update(access.courseId(), Names.oneLine(form.title()), Names.oneLine(form.term()), form.timeZone());
        Notice.success(redirect, form.timeZone().equals(access.zone()) ? "course.saved" : "course.saved.otherZone");
        return access.redirect("/settings");
    }

    private static String page(String view, CourseForm form, Model model) {
        model.addAttribute("form", form).addAttribute("zones", CourseForm.zones(form.timeZone()));
        return view;
    }

    private static void demandPrivilege(Account viewer) {
        if (!viewer.mayCreateCourses()) {
            throw Refusal.forbidden();
        }
    }
}
