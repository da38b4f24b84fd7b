package org.hyperstat.app.authoring.assignments;

import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.grader.Rules;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The marking rules that hold for a whole course, unless something nearer says otherwise. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/rules")
class CourseRulesController {
    private static final String PAGE = "assignments/rules";

    private final Courses courses;
    private final Assignments assignments;

    CourseRulesController(Courses courses, Assignments assignments) {
        this.courses = courses;
        this.assignments = assignments;
    }

    @GetMapping
    String edit(CourseAccess access, Model model) {
        model.addAttribute("form", RulesForm.of(Rules.fromJson(assignments.courseRules(access.courseId()))));
        return PAGE;
    }

    @PostMapping
    @Transactional
    String save(
            CourseAccess access,
            @ModelAttribute("form") RulesForm form,
            BindingResult errors,
            RedirectAttributes redirect) {
        Rules rules = form.read(new FormFields(errors, ""));
        if (errors.hasErrors()) {
            return PAGE;
        }
        courses.lock(access.courseId());
        assignments.setCourseRules(access.courseId(), rules.toJson());
        Notice.success(redirect, "editor.saved");
        return access.redirect("/assignments");
    }
}
