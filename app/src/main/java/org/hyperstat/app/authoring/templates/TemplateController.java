package org.hyperstat.app.authoring.templates;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.document.DocumentException;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The list of a course's templates, and the editor. Only a template that gives variants is saved. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/templates")
class TemplateController {
    private final Templates templates;
    private final TaskSources sources;
    private final Assignments assignments;

    TemplateController(Templates templates, TaskSources sources, Assignments assignments) {
        this.templates = templates;
        this.sources = sources;
        this.assignments = assignments;
    }

    /**
     * The editor's form.
     *
     * @param then the button: save, another, or else only try
     * @param sample the seed of the first sample
     */
    record Draft(
            @Nullable String source,
            @Nullable String then,
            @Nullable Integer sample) {
        String text() {
            return Objects.toString(source, "").replace("\r\n", "\n");
        }

        long seed() {
            return Math.max(1L, Objects.requireNonNullElse(sample, 1))
                    + ("another".equals(then) ? TemplateSamples.COUNT : 0);
        }
    }

    record Row(StoredTemplate template, List<String> usedBy) {}

    @GetMapping
    String list(CourseAccess access, Model model) {
        List<Row> rows = templates.ofCourse(access.courseId()).stream()
                .map(template -> new Row(template, templates.usedBy(template.id())))
                .toList();
        model.addAttribute("rows", rows).addAttribute("examples", ExampleTemplates.NAMES);
        return "templates/list";
    }

    @GetMapping("/new")
    String start(CourseAccess access, @RequestParam(defaultValue = "frame") String example, Model model) {
        return editor(access, null, new Draft(ExampleTemplates.source(example), null, null), model);
    }

    @PostMapping("/new")
    String tryNew(CourseAccess access, Draft draft, Model model) {
        return editor(access, null, draft, model);
    }

    @PostMapping(path = "/new", params = "then=save")
    String create(CourseAccess access, Draft draft, Model model, RedirectAttributes redirect, Locale language) {
        Optional<String> title = titleToSave(draft, language);
        if (title.isEmpty()) {
            return editor(access, null, draft, model);
        }
        return saved(access, templates.add(access.courseId(), title.get(), draft.text()), redirect);
    }

    @GetMapping("/{template}")
    String edit(CourseAccess access, @PathVariable long template, Model model) {
        StoredTemplate stored = stored(access, template);
        return editor(access, stored, new Draft(stored.source(), null, null), model);
    }

    /** It takes the errors so that the editor, and not an error page, says that a colleague has saved meanwhile. */
    @PostMapping("/{template}")
    String tryChanged(CourseAccess access, @PathVariable long template, Draft draft, Errors errors, Model model) {
        return editor(access, stored(access, template), draft, model);
    }

    @PostMapping(path = "/{template}", params = "then=save")
    String save(
            CourseAccess access,
            @PathVariable long template,
            Draft draft,
            Errors errors,
            Model model,
            RedirectAttributes redirect,
            Locale language) {
        StoredTemplate stored = stored(access, template);
        Optional<String> title = titleToSave(draft, language);
        if (title.isEmpty() || errors.hasErrors()) {
            return editor(access, stored, draft, model);
        }
        templates.update(template, title.get(), draft.text());
        return saved(access, template, redirect);
    }

    @GetMapping("/{template}/file")
    ResponseEntity<byte[]> file(CourseAccess access, @PathVariable long template) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_YAML)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename("template-" + template + ".yaml")
                                .build()
                                .toString())
                .body(stored(access, template).source().getBytes(StandardCharsets.UTF_8));
    }

    @PostMapping("/{template}/delete")
    String delete(CourseAccess access, @PathVariable long template, RedirectAttributes redirect) {
        StoredTemplate stored = stored(access, template);
        if (templates.delete(template)) {
            Notice.success(redirect, "template.deleted", stored.title());
        } else {
            Notice.problem(redirect, "template.inUse", String.join(", ", templates.usedBy(template)));
        }
        return access.redirect("/templates");
    }

    /** Empty if the draft has a fault; the editor then shows which. */
    private Optional<String> titleToSave(Draft draft, Locale language) {
        try {
            return Optional.of(sources.template(draft.text()).title().plain(language));
        } catch (DocumentException fault) {
            return Optional.empty();
        }
    }

    private static String saved(CourseAccess access, long id, RedirectAttributes redirect) {
        Notice.success(redirect, "template.saved");
        return access.redirect("/templates/" + id);
    }

    private String editor(CourseAccess access, @Nullable StoredTemplate stored, Draft draft, Model model) {
        model.addAttribute("stored", stored)
                .addAttribute("source", draft.text())
                .addAttribute("seed", draft.seed())
                .addAttribute("unsaved", stored == null || !stored.source().equals(draft.text()))
                .addAttribute("usedBy", stored == null ? List.of() : templates.usedBy(stored.id()));
        try {
            Rules rules = Rules.fromJson(assignments.courseRules(access.courseId()));
            model.addAttribute("samples", TemplateSamples.of(sources.template(draft.text()), draft.seed(), rules));
        } catch (DocumentException fault) {
            String line = fault.line() == 0
                    ? ""
                    : draft.text().lines().skip(fault.line() - 1L).findFirst().orElse("");
            model.addAttribute("fault", fault).addAttribute("faultyLine", line.strip());
        }
        return "templates/edit";
    }

    private StoredTemplate stored(CourseAccess access, long id) {
        return templates.find(access.courseId(), id).orElseThrow(Refusal::notFound);
    }
}
