package org.hyperstat.app.identity.admin;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Memberships;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** An administrator does not see into courses, but can give one an instructor, for instance when its own has left. */
@Controller
@RequestMapping("/admin/courses")
class AllCoursesController {
    record InstructorForm(@NotBlank String username) {}

    private final Courses courses;
    private final Memberships memberships;
    private final Accounts accounts;

    AllCoursesController(Courses courses, Memberships memberships, Accounts accounts) {
        this.courses = courses;
        this.memberships = memberships;
        this.accounts = accounts;
    }

    @GetMapping
    String list(Model model) {
        model.addAttribute("courses", courses.all());
        return "admin/courses";
    }

    @GetMapping("/{id}")
    String show(@PathVariable long id, @ModelAttribute("form") InstructorForm form, Model model) {
        model.addAttribute("shown", find(id)).addAttribute("staff", memberships.staff(id));
        return "admin/course";
    }

    @PostMapping("/{id}")
    String addInstructor(
            @PathVariable long id,
            @Valid @ModelAttribute("form") InstructorForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        Course course = find(id);
        if (!errors.hasErrors()) {
            accounts.findByLogin(form.username())
                    .ifPresentOrElse(
                            account -> appoint(account, course, errors),
                            () -> errors.rejectValue("username", "admin.noSuchAccount"));
        }
        if (errors.hasErrors()) {
            return show(id, form, model);
        }
        Notice.success(redirect, "admin.instructor.added");
        return "redirect:/admin/courses/" + id;
    }

    private void appoint(Account account, Course course, Errors errors) {
        if (!memberships.addStaff(course.id(), account.id(), CourseRole.INSTRUCTOR)
                && !memberships.setStaffRole(course.id(), account.id(), CourseRole.INSTRUCTOR)) {
            errors.rejectValue("username", "admin.isStudent");
        }
    }

    private Course find(long id) {
        return courses.find(id).orElseThrow(Refusal::notFound);
    }
}
