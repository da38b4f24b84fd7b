package org.hyperstat.app.assignments;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Source;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** One task's settings beside a sample variant. The preview follows the form, saved or not. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/tasks/{task}")
class TaskController {
    private final Schemes schemes;
    private final Editor editor;
    private final Variants variants;
    private final StepNames stepNames;
    private final Families families;

    TaskController(Schemes schemes, Editor editor, Variants variants, StepNames stepNames, Families families) {
        this.families = families;
        this.schemes = schemes;
        this.editor = editor;
        this.variants = variants;
        this.stepNames = stepNames;
    }

    /**
     * The page, as typed.
     *
     * @param marking null if the page showed it frozen
     */
    record TaskForm(
            String family,
            int level,
            @Nullable Boolean prescribed,
            @Nullable TaskMarkingForm marking) {
        static TaskForm of(Task task) {
            Source source = task.source();
            return new TaskForm(Families.choice(source), source.level(), source.prescribed(), TaskMarkingForm.of(task));
        }

        Task read(Errors errors, Task before, Source source) {
            Task marked = marking == null ? before : marking.read(new FormFields(errors, "marking."), before);
            return new Task(before.id(), before.assignmentId(), source, marked.points(), marked.rules());
        }
    }

    @GetMapping
    String edit(
            CourseAccess access, @PathVariable long assignment, @PathVariable long task, Model model, Locale language) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        Task stored = scheme.task(task).orElseThrow(Refusal::notFound);
        model.addAttribute("form", TaskForm.of(stored));
        return page(scheme, stored, 0, model, language);
    }

    @PostMapping
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long task,
            @ModelAttribute("form") TaskForm form,
            BindingResult errors,
            @RequestParam(defaultValue = "save") String then,
            @RequestParam(defaultValue = "0") long sample,
            Model model,
            Locale language) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        Task stored = scheme.task(task).orElseThrow(Refusal::notFound);
        if (errors.hasErrors()) {
            // Only the lists can fail to bind, and no page sends such a value.
            throw new Refusal(HttpStatus.BAD_REQUEST, "error.400.advice");
        }
        Source source = families.source(
                access.courseId(),
                Objects.toString(form.family(), ""),
                form.level(),
                Boolean.TRUE.equals(form.prescribed()));
        Task changed = form.read(errors, stored, source);
        if (then.equals("save") && !errors.hasErrors()) {
            try {
                editor.update(changed);
                return access.redirect("/assignments/" + assignment + "/edit");
            } catch (Editor.Frozen frozen) {
                errors.reject("editor.refused.frozen");
            }
        }
        return page(scheme, changed, then.equals("another") ? sample + 1 : sample, model, language);
    }

    private String page(Scheme scheme, Task task, long sample, Model model, Locale language) {
        Exercise exercise = Variants.pose(variants.sample(task, sample));
        Map<String, String> names = stepNames.of(task, language);
        exercise.steps().stream()
                .filter(step -> !(step instanceof RedundantsStep))
                .forEach(step ->
                        names.putIfAbsent(step.id(), StepNames.nameOf(step).plain(language)));
        model.addAttribute("scheme", scheme)
                .addAttribute("task", task)
                .addAttribute("sample", sample)
                .addAttribute("frozen", editor.isFrozen(scheme.id()))
                .addAttribute("stepNames", names)
                .addAttribute(
                        "hasChoice",
                        task.source().prescribed()
                                || exercise.steps().stream().anyMatch(RedundantsStep.class::isInstance))
                .addAttribute("preview", Preview.of(exercise, task.points(), scheme.rulesOf(task)));
        return "assignments/task";
    }
}
