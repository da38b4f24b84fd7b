package org.hyperstat.app.course.courses;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Course;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/settings/copy")
class CopyController {
    private static final int HALF_A_YEAR = 26;
    private static final int MOST_WEEKS = 520;

    private final CourseCopy copy;

    CopyController(CourseCopy copy) {
        this.copy = copy;
    }

    /** How much later the dates of the copy are. */
    record Postponement(@NotNull @Min(0) @Max(MOST_WEEKS) Integer weeks) {}

    @GetMapping
    String blank(CourseAccess access, Model model) {
        model.addAttribute("form", new CourseForm(access.course().title(), "", access.zone()))
                .addAttribute("postponement", new Postponement(HALF_A_YEAR));
        return page(access, model);
    }

    @PostMapping
    String copy(
            CourseAccess access,
            @Valid @ModelAttribute("form") CourseForm form,
            BindingResult formErrors,
            @Valid @ModelAttribute("postponement") Postponement postponement,
            BindingResult postponementErrors,
            Model model,
            RedirectAttributes redirect) {
        if (!access.account().mayCreateCourses()) {
            throw Refusal.forbidden("course.copy.needsPrivilege");
        }
        if (formErrors.hasErrors() || postponementErrors.hasErrors()) {
            return page(access, model);
        }
        Course made = copy.of(access.course(), form, postponement.weeks(), access.account());
        Notice.success(redirect, "course.copied");
        return "redirect:/courses/" + made.id() + "/assignments";
    }

    private static String page(CourseAccess access, Model model) {
        model.addAttribute("zones", CourseForm.zones(access.zone()));
        return "courses/copy";
    }
}
