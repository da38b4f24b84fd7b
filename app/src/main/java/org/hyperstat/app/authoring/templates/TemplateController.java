package org.hyperstat.app.authoring.templates;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.hyperstat.app.authoring.templates.TemplateSaver.Saved;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.jobs.Jobs;
import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.jobs.Job;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.NumberQuestion;
import org.hyperstat.template.Template;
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

/**
 * The list of a course's templates, and the editor. Only a template that gives variants is saved. Trying one out is a
 * job. The editor asks for its progress; a form without that waits for its end.
 */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/templates")
class TemplateController {
    private final Templates templates;
    private final TemplateSaver saver;
    private final TemplateTrials trials;
    private final Jobs jobs;

    TemplateController(Templates templates, TemplateSaver saver, TemplateTrials trials, Jobs jobs) {
        this.templates = templates;
        this.saver = saver;
        this.trials = trials;
        this.jobs = jobs;
    }

    /** What a job is given: the form, and the text that was stored then; empty for a new template. */
    record Sent(TemplateDraft draft, String replaces) {
        static Sent of(TemplateDraft draft, @Nullable StoredTemplate stored) {
            return new Sent(draft, stored == null ? "" : stored.source());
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
        return editor(access, null, new TemplateDraft(ExampleTemplates.source(example), null, null, true), model);
    }

    @PostMapping("/new")
    String tryNew(CourseAccess access, TemplateDraft draft, Model model) {
        return editor(access, null, draft, model);
    }

    @PostMapping(path = "/new", params = "then=save")
    String create(CourseAccess access, TemplateDraft draft, Model model, RedirectAttributes redirect, Locale language) {
        return save(access, null, draft, model, redirect, language);
    }

    @GetMapping(path = "/new", params = "job")
    String followNew(CourseAccess access, @RequestParam long job, Model model) {
        return follow(access, null, job, model);
    }

    @GetMapping(path = "/{template}", params = "job")
    String followChanged(CourseAccess access, @PathVariable long template, @RequestParam long job, Model model) {
        return follow(access, stored(access, template), job, model);
    }

    @GetMapping("/{template}")
    String edit(CourseAccess access, @PathVariable long template, Model model) {
        StoredTemplate stored = stored(access, template);
        return editor(access, stored, new TemplateDraft(stored.source(), null, null, true), model);
    }

    /** It takes the errors so that the editor, and not an error page, says that a colleague has saved meanwhile. */
    @PostMapping("/{template}")
    String tryChanged(
            CourseAccess access, @PathVariable long template, TemplateDraft draft, Errors errors, Model model) {
        StoredTemplate stored = stored(access, template);
        return errors.hasErrors() ? form(stored, draft, model) : editor(access, stored, draft, model);
    }

    @PostMapping(path = "/{template}", params = "then=save")
    String save(
            CourseAccess access,
            @PathVariable long template,
            TemplateDraft draft,
            Errors errors,
            Model model,
            RedirectAttributes redirect,
            Locale language) {
        StoredTemplate stored = stored(access, template);
        return errors.hasErrors() ? form(stored, draft, model) : save(access, stored, draft, model, redirect, language);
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

    private String save(
            CourseAccess access,
            @Nullable StoredTemplate stored,
            TemplateDraft draft,
            Model model,
            RedirectAttributes redirect,
            Locale language) {
        Function<IntConsumer, Saved> work =
                progress -> saver.tryAndStore(access.courseId(), stored, draft, language, progress);
        Saved saved;
        if (trials.isQuick(access.courseId(), draft.text(), draft.seed())) {
            saved = work.apply(percent -> {});
        } else {
            Job job = run(access, stored, draft, work);
            if (!job.isDone()) {
                return unfinished(access, stored, job, model);
            }
            saved = Jobs.resultOf(job, Saved.class);
        }
        if (saved.id() == null) {
            return unsaved(access, stored, Sent.of(draft, stored), model);
        }
        Notice.success(redirect, "template.saved");
        return access.redirect("/templates/" + saved.id());
    }

    private String unsaved(CourseAccess access, @Nullable StoredTemplate stored, Sent sent, Model model) {
        noteChange(access, stored, sent, model);
        return editor(access, stored, sent.draft(), model);
    }

    /** Has the editor say so if a colleague has saved while the job ran. */
    private void noteChange(CourseAccess access, @Nullable StoredTemplate stored, Sent sent, Model model) {
        if (stored != null && saver.hasChanged(access.courseId(), stored.id(), sent.replaces())) {
            model.addAttribute("staleForm", true);
        }
    }

    /** The progress of a job, and then the editor as the job has left it. */
    private String follow(CourseAccess access, @Nullable StoredTemplate stored, long id, Model model) {
        Job job = jobs.find(access.courseId(), pageOf(stored), id);
        if (job.isRunning()) {
            return Jobs.progressPage("template.trying", job.percent(), model);
        }
        if (!job.isDone()) {
            return unfinished(access, stored, job, model);
        }
        Long saved = Jobs.resultOf(job, Saved.class).id();
        if (saved == null) {
            return unsaved(access, stored, Jobs.inputOf(job, Sent.class), model);
        }
        model.addAttribute("notice", new Notice(true, "template.saved", List.of()));
        return edit(access, saved, model);
    }

    private String editor(CourseAccess access, @Nullable StoredTemplate stored, TemplateDraft draft, Model model) {
        if (!trials.isQuick(access.courseId(), draft.text(), draft.seed())) {
            Job job = run(access, stored, draft, progress -> {
                trials.outcome(access.courseId(), draft.text(), draft.seed(), progress);
                return Saved.NOTHING;
            });
            if (!job.isDone()) {
                return unfinished(access, stored, job, model);
            }
        }
        TemplateTrials.Outcome outcome = trials.outcome(access.courseId(), draft.text(), draft.seed(), percent -> {});
        model.addAttribute("samples", outcome.samples());
        if (draft.text().length() <= Template.MAX_CHARACTERS) {
            model.addAttribute("questions", NumberQuestion.in(draft.text()));
        }
        DocumentException fault = outcome.fault();
        if (fault != null) {
            String line = fault.line() == 0
                    ? ""
                    : draft.text().lines().skip(fault.line() - 1L).findFirst().orElse("");
            model.addAttribute("fault", fault).addAttribute("faultyLine", line.strip());
        }
        return form(stored, draft, model);
    }

    private Job run(
            CourseAccess access,
            @Nullable StoredTemplate stored,
            TemplateDraft draft,
            Function<IntConsumer, Saved> work) {
        return jobs.run(
                new Jobs.Order(Workers.Queue.TEMPLATES, access.courseId(), pageOf(stored), Sent.of(draft, stored)),
                Boolean.TRUE.equals(draft.progress()),
                work);
    }

    /** Leads to the progress of a job that is running, and gives back the text of one that has failed. */
    private String unfinished(CourseAccess access, @Nullable StoredTemplate stored, Job job, Model model) {
        if (job.isRunning()) {
            return access.redirect(job.page() + "?job=" + job.id());
        }
        model.addAttribute("notice", new Notice(false, "job.failed", List.of()));
        Sent sent = Jobs.inputOf(job, Sent.class);
        noteChange(access, stored, sent, model);
        return form(stored, sent.draft(), model);
    }

    private String form(@Nullable StoredTemplate stored, TemplateDraft draft, Model model) {
        model.addAttribute("stored", stored)
                .addAttribute("source", draft.text())
                .addAttribute("seed", draft.seed())
                .addAttribute("unsaved", stored == null || !stored.source().equals(draft.text()))
                .addAttribute("usedBy", stored == null ? List.of() : templates.usedBy(stored.id()))
                .addAttribute("printedIn", stored == null ? List.of() : templates.printedIn(stored.id()));
        return "templates/edit";
    }

    private static String pageOf(@Nullable StoredTemplate stored) {
        return "/templates/" + (stored == null ? "new" : stored.id());
    }

    private StoredTemplate stored(CourseAccess access, long id) {
        return templates.find(access.courseId(), id).orElseThrow(Refusal::notFound);
    }
}
