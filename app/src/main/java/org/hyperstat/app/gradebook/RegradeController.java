package org.hyperstat.app.gradebook;

import jakarta.validation.Valid;
import java.time.Clock;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.web.Notice;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A regrade takes two steps on one page: nothing is applied that its author has not seen previewed. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/regrade")
class RegradeController {
    private static final String PAGE = "gradebook/regrade";

    private final Schemes schemes;
    private final StepTitles titles;
    private final Regrading regrading;
    private final Clock clock;

    RegradeController(Schemes schemes, StepTitles titles, Regrading regrading, Clock clock) {
        this.schemes = schemes;
        this.titles = titles;
        this.regrading = regrading;
        this.clock = clock;
    }

    @GetMapping
    String show(CourseAccess access, @PathVariable long assignment, Locale language, Model model) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        model.addAttribute("scheme", scheme)
                .addAttribute("steps", steps(scheme, language))
                .addAttribute("form", RegradeForm.of(scheme));
        return PAGE;
    }

    @PostMapping
    String submit(
            CourseAccess access,
            @PathVariable long assignment,
            @Valid @ModelAttribute("form") RegradeForm form,
            BindingResult errors,
            Locale language,
            Model model,
            RedirectAttributes redirect) {
        Scheme before = schemes.visibleTo(access, assignment);
        Map<Long, Map<String, String>> steps = steps(before, language);
        model.addAttribute("scheme", before).addAttribute("steps", steps);
        Scheme after = form.read(errors, before, steps);
        if (errors.getErrorCount() > errors.getFieldErrorCount("reason")) {
            return PAGE;
        }
        if (form.seal() != null) {
            if (!form.seal().equals(Regrading.seal(regrading.amendments(before, after, language)))) {
                errors.reject("regrade.fault.unseen");
            }
            if (form.statedReason().isEmpty()) {
                errors.rejectValue("reason", "NotBlank");
            }
            if (!errors.hasErrors()) {
                long decision = regrading.apply(
                        before, after, form.statedReason(), new Author(access.account(), clock.instant(), language));
                Notice.success(redirect, "regrade.done");
                return access.redirect("/gradebook/log/" + decision);
            }
        }
        model.addAttribute("forecast", regrading.forecast(before, after, language));
        return PAGE;
    }

    private Map<Long, Map<String, String>> steps(Scheme scheme, Locale language) {
        Map<Long, Map<String, String>> steps = new HashMap<>();
        scheme.tasks().forEach(task -> steps.put(task.id(), titles.plain(task, language)));
        scheme.voided()
                .forEach(voided ->
                        Objects.requireNonNull(steps.get(voided.taskId())).putIfAbsent(voided.step(), voided.step()));
        return steps;
    }
}
