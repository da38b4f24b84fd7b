package org.hyperstat.app.paper;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.exam.Exam;
import org.hyperstat.app.exam.PrintRun;
import org.hyperstat.app.web.Frame;
import org.hyperstat.app.web.Notice;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.paper.PaperFiles;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintOrder;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Orders the printing of an assignment, shows how far it is, and hands out its files. */
@Controller
@RequestMapping("/courses/{course}/assignments/{assignment}/paper")
class PrintController {
    private final Schemes schemes;
    private final Printing printing;
    private final PaperSheets sheets;
    private final PaperFiles files;
    private final Roster roster;

    PrintController(Schemes schemes, Printing printing, PaperSheets sheets, PaperFiles files, Roster roster) {
        this.schemes = schemes;
        this.printing = printing;
        this.sheets = sheets;
        this.files = files;
        this.roster = roster;
    }

    /** What the page's script asks for. */
    record Gauge(boolean running, int percent) {}

    @GetMapping
    @Admits(Audience.STAFF)
    String show(CourseAccess access, @PathVariable long assignment, Model model, Locale language) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        PrintOrder usual = new PrintOrder(true, 0, 0, false, false, language.equals(Locale.GERMAN), false);
        model.addAttribute(
                "form",
                PrintForm.of(printing.job(assignment).map(PrintJob::order).orElse(usual)));
        return page(scheme, model);
    }

    @PostMapping
    @Admits(Audience.INSTRUCTORS)
    String print(
            CourseAccess access,
            @PathVariable long assignment,
            @ModelAttribute("form") PrintForm form,
            BindingResult errors,
            Model model) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        PrintOrder issued = sheets.count(assignment) == 0
                ? null
                : printing.job(assignment).map(PrintJob::order).orElse(null);
        PrintOrder order = form.read(errors, scheme.assignment().isOnPaper(), issued);
        if (scheme.tasks().isEmpty()) {
            errors.reject("paper.noTasks");
        }
        if (errors.hasErrors()) {
            return page(scheme, model);
        }
        printing.start(assignment, order, Frame.absolute(access.path(path(assignment) + "/sheets/")));
        return access.redirect(path(assignment));
    }

    @GetMapping("/progress")
    @Admits(Audience.STAFF)
    @ResponseBody
    Gauge progress(CourseAccess access, @PathVariable long assignment) {
        return printing.job(schemes.visibleTo(access, assignment).id())
                .map(job -> new Gauge(
                        job.status().state() == PrintJob.State.RUNNING,
                        job.status().percent()))
                .orElse(new Gauge(false, 0));
    }

    @PostMapping("/discard")
    @Admits(Audience.INSTRUCTORS)
    String discard(CourseAccess access, @PathVariable long assignment, RedirectAttributes redirect) {
        if (printing.discard(schemes.visibleTo(access, assignment).id())) {
            Notice.success(redirect, "paper.discarded");
        } else {
            Notice.problem(redirect, "paper.discard.refused");
        }
        return access.redirect(path(assignment));
    }

    @GetMapping("/files/{name}")
    @Admits(Audience.STAFF)
    void download(
            CourseAccess access, @PathVariable long assignment, @PathVariable String name, HttpServletResponse response)
            throws IOException {
        Scheme scheme = schemes.visibleTo(access, assignment);
        PaperFiles.Stored file = files.find(assignment, name).orElseThrow(Refusal::notFound);
        response.setContentLengthLong(file.bytes());
        files.copy(file, Downloads.open(response, scheme, name));
    }

    /** The address of the page within its course. */
    static String path(long assignment) {
        return "/assignments/" + assignment + "/paper";
    }

    private String page(Scheme scheme, Model model) {
        model.addAttribute("scheme", scheme)
                .addAttribute(
                        "status",
                        printing.job(scheme.id()).map(PrintJob::status).orElse(null))
                .addAttribute("issued", sheets.count(scheme.id()))
                .addAttribute("marked", sheets.countMarked(scheme.id()))
                .addAttribute("files", files.exist(scheme.id()) ? PrintRun.FILES : List.of())
                .addAttribute("students", roster.count(scheme.assignment().courseId(), ""))
                .addAttribute("mostSheets", Exam.MAX_SHEETS);
        return "paper/print";
    }
}
