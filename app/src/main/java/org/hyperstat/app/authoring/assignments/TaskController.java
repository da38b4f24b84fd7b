package org.hyperstat.app.authoring.assignments;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.sheet.OptionFields;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One task's settings beside a sample variant. The preview follows the form, saved or not. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/tasks/{task}")
class TaskController {
    private final AssignmentPlans plans;
    private final AssignmentEditor editor;
    private final ProblemIssuer issuer;
    private final StepNames stepNames;
    private final TaskSources sources;

    TaskController(
            AssignmentPlans plans,
            AssignmentEditor editor,
            ProblemIssuer issuer,
            StepNames stepNames,
            TaskSources sources) {
        this.sources = sources;
        this.plans = plans;
        this.editor = editor;
        this.issuer = issuer;
        this.stepNames = stepNames;
    }

    /**
     * The page, as typed.
     *
     * @param renew whether a task that keeps its family is to take the newest revision
     * @param marking null if the page showed it frozen
     */
    record TaskForm(
            String family,
            int level,
            @Nullable Boolean prescribed,
            @Nullable Boolean renew,
            @Nullable TaskMarkingForm marking) {
        static TaskForm of(Task task) {
            TaskSource source = task.source();
            return new TaskForm(
                    TaskSources.choice(source), source.level(), source.prescribed(), false, TaskMarkingForm.of(task));
        }

        Task read(Errors errors, Task before, TaskSource source) {
            Task marked = marking == null ? before : marking.read(new FormFields(errors, "marking."), before);
            boolean keepsRevision = source.family().equals(before.source().family()) && !Boolean.TRUE.equals(renew);
            return new Task(
                    before.id(),
                    before.assignmentId(),
                    keepsRevision ? source.withRevision(before.source().revision()) : source,
                    marked.points(),
                    marked.rules());
        }
    }

    @GetMapping
    String edit(
            CourseAccess access, @PathVariable long assignment, @PathVariable long task, Model model, Locale language) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Task stored = plan.task(task).orElseThrow(Refusal::notFound);
        model.addAttribute("form", TaskForm.of(stored));
        return page(plan, stored, 0, model, language);
    }

    @PostMapping
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long task,
            @ModelAttribute("form") TaskForm form,
            BindingResult errors,
            @RequestParam(defaultValue = "0") long sample,
            @RequestParam Map<String, String> parameters,
            Model model,
            RedirectAttributes redirect,
            Locale language) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Task changed = read(form, parameters, errors, plan, task);
        if (!errors.hasErrors()) {
            try {
                editor.update(changed);
                Options saved = TaskSources.options(changed.source());
                if (!OptionFields.read(parameters, saved).equals(saved)) {
                    Notice.problem(redirect, "editor.task.lacksOption");
                }
                return access.redirect("/assignments/" + assignment + "/edit");
            } catch (AssignmentEditor.Frozen frozen) {
                errors.reject("editor.refused.frozen");
            }
        }
        return page(plan, changed, sample, model, language);
    }

    @PostMapping(params = {"then", "then!=save"})
    String preview(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long task,
            @ModelAttribute("form") TaskForm form,
            BindingResult errors,
            @RequestParam String then,
            @RequestParam(defaultValue = "0") long sample,
            @RequestParam Map<String, String> parameters,
            Model model,
            Locale language) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        return page(
                plan,
                read(form, parameters, errors, plan, task),
                then.equals("another") ? sample + 1 : sample,
                model,
                language);
    }

    /** An option that the form does not send stays as it is. */
    private Task read(TaskForm form, Map<String, String> parameters, Errors errors, AssignmentPlan plan, long task) {
        Task stored = plan.task(task).orElseThrow(Refusal::notFound);
        if (errors.getFieldErrors().stream().anyMatch(FieldError::isBindingFailure)) {
            // Only the lists can fail to bind, and no page sends such a value.
            throw Refusal.badInput();
        }
        return form.read(
                errors,
                stored,
                sources.source(
                        plan.assignment().courseId(),
                        Objects.toString(form.family(), ""),
                        form.level(),
                        OptionFields.read(parameters, TaskSources.options(stored.source())),
                        Boolean.TRUE.equals(form.prescribed())));
    }

    private String page(AssignmentPlan plan, Task task, long sample, Model model, Locale language) {
        Exercise exercise = ProblemIssuer.pose(issuer.sample(task, sample));
        Map<String, String> names = stepNames.of(task, language);
        exercise.steps().stream()
                .filter(step -> step.asRedundants().isEmpty())
                .forEach(step ->
                        names.putIfAbsent(step.id(), StepNames.nameOf(step).plain(language)));
        Family family = issuer.familyOf(task);
        TaskSource stored = plan.task(task.id()).orElseThrow().source();
        model.addAttribute("plan", plan)
                .addAttribute("options", OptionFields.of(family, TaskSources.options(task.source(), family)))
                .addAttribute("outdated", stored.family().equals(family.id()) && TaskSources.isOutdated(stored))
                .addAttribute("task", task)
                .addAttribute("sample", sample)
                .addAttribute("frozen", editor.isFrozen(plan.id()))
                .addAttribute("stepNames", names)
                .addAttribute(
                        "hasChoice",
                        task.source().prescribed()
                                || !exercise.choicesOfRedundants().isEmpty())
                .addAttribute("preview", TaskPreview.of(exercise, task.points(), plan.rulesOf(task)));
        return "assignments/task";
    }
}
