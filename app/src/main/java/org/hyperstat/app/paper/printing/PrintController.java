package org.hyperstat.app.paper.printing;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.paper.series.PrintRun;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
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
public class PrintController {
    private final AssignmentPlans plans;
    private final PrintQueue printQueue;
    private final PaperSheets sheets;
    private final PaperFiles files;
    private final PrintFreshness freshness;
    private final Roster roster;

    PrintController(
            AssignmentPlans plans,
            PrintQueue printQueue,
            PaperSheets sheets,
            PaperFiles files,
            PrintFreshness freshness,
            Roster roster) {
        this.plans = plans;
        this.printQueue = printQueue;
        this.sheets = sheets;
        this.files = files;
        this.freshness = freshness;
        this.roster = roster;
    }

    /** What the page's script asks for. */
    record Gauge(boolean running, int percent) {}

    @GetMapping
    @Admits(Audience.STAFF)
    String show(CourseAccess access, @PathVariable long assignment, Model model, Locale language) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        PrintOrder usual = new PrintOrder(true, 0, 0, false, false, language.equals(Locale.GERMAN), false);
        model.addAttribute(
                "form",
                PrintForm.of(printQueue.job(assignment).map(PrintJob::order).orElse(usual)));
        return page(plan, model);
    }

    @PostMapping
    @Admits(Audience.INSTRUCTORS)
    String print(
            CourseAccess access,
            @PathVariable long assignment,
            @ModelAttribute("form") PrintForm form,
            BindingResult errors,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        PrintOrder issued = sheets.count(assignment) == 0
                ? null
                : printQueue.job(assignment).map(PrintJob::order).orElse(null);
        PrintOrder order = form.read(errors, plan.assignment().isOnPaper(), issued);
        if (plan.tasks().isEmpty()) {
            errors.reject("paper.noTasks");
        }
        if (errors.hasErrors()) {
            return page(plan, model);
        }
        printQueue.start(assignment, order, CurrentPage.absolute(access.path(path(assignment) + "/sheets/")));
        return access.redirect(path(assignment));
    }

    @GetMapping("/progress")
    @Admits(Audience.STAFF)
    @ResponseBody
    Gauge progress(CourseAccess access, @PathVariable long assignment) {
        return printQueue
                .job(plans.visibleTo(access, assignment).id())
                .map(job -> new Gauge(
                        job.status().state() == PrintJob.State.RUNNING,
                        job.status().percent()))
                .orElse(new Gauge(false, 0));
    }

    @PostMapping("/discard")
    @Admits(Audience.INSTRUCTORS)
    String discard(CourseAccess access, @PathVariable long assignment, RedirectAttributes redirect) {
        if (printQueue.discard(plans.visibleTo(access, assignment).id())) {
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
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        PaperFiles.Stored file = files.find(assignment, name).orElseThrow(Refusal::notFound);
        response.setContentLengthLong(file.bytes());
        files.copy(file, PaperDownloads.open(response, plan, name));
    }

    /** The address of the page within its course. */
    public static String path(long assignment) {
        return "/assignments/" + assignment + "/paper";
    }

    private String page(AssignmentPlan plan, Model model) {
        PrintJob.Status status = printQueue.job(plan.id()).map(PrintJob::status).orElse(null);
        model.addAttribute("plan", plan)
                .addAttribute("status", status)
                .addAttribute("failure", FailureRemark.read(status == null ? "" : status.remark()))
                .addAttribute("issued", sheets.count(plan.id()))
                .addAttribute("marked", sheets.countMarked(plan.id()))
                .addAttribute("files", files.exist(plan.id()) ? PrintRun.FILES : List.of())
                .addAttribute("staleness", freshness.of(plan))
                .addAttribute("firstAdded", freshness.firstAdded(plan.id()))
                .addAttribute("mostInExtract", SheetExtractController.MOST_SHEETS)
                .addAttribute("students", roster.count(plan.assignment().courseId(), ""))
                .addAttribute("mostSheets", Exam.MAX_SHEETS);
        return "paper/print";
    }
}
