package org.hyperstat.app.course.courses;

import java.util.Objects;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.jobs.Heavy;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.Names;
import org.hyperstat.db.courses.CourseContents;
import org.jspecify.annotations.Nullable;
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
@RequestMapping("/courses/{course}/settings")
class ArchiveController {
    private final CourseArchive archive;
    private final CourseContents contents;

    ArchiveController(CourseArchive archive, CourseContents contents) {
        this.archive = archive;
        this.contents = contents;
    }

    /** The title is typed, so that no slip of the mouse deletes a course. */
    record DeletionForm(@Nullable String title) {}

    @GetMapping("/archive")
    String askToArchive(CourseAccess access, Model model) {
        model.addAttribute("counts", contents.count(access.courseId()));
        return "courses/archive";
    }

    @PostMapping("/archive")
    String archive(CourseAccess access, RedirectAttributes redirect) {
        archive.setArchived(access, true);
        Notice.success(redirect, "course.archive.done");
        return access.redirect("/settings");
    }

    @PostMapping("/restore")
    String restore(CourseAccess access, RedirectAttributes redirect) {
        archive.setArchived(access, false);
        Notice.success(redirect, "course.restore.done");
        return access.redirect("/settings");
    }

    @GetMapping("/delete")
    String askToDelete(CourseAccess access, @ModelAttribute("form") DeletionForm form, Model model) {
        model.addAttribute("counts", contents.count(access.courseId()));
        return "courses/delete";
    }

    @PostMapping("/delete")
    @Heavy
    String delete(
            CourseAccess access,
            @ModelAttribute("form") DeletionForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        if (!Names.oneLine(Objects.toString(form.title(), ""))
                .equalsIgnoreCase(Names.oneLine(access.course().title()))) {
            errors.rejectValue("title", "course.delete.wrongTitle");
            return askToDelete(access, form, model);
        }
        archive.delete(access);
        Notice.success(redirect, "course.delete.done", access.course().title());
        return "redirect:/";
    }
}
