package org.hyperstat.app.paper.marking;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.printing.PrintController;
import org.hyperstat.app.platform.jobs.Jobs;
import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.jobs.Job;
import org.hyperstat.db.paper.AnswerUploads;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Shows what an uploaded table does to each sheet, enters it once it is confirmed, and takes it back. */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/paper/uploads/{upload}")
class UploadController {
    private final AssignmentPlans plans;
    private final AnswerUploads uploads;
    private final UploadEntry uploadEntry;
    private final Jobs jobs;

    UploadController(AssignmentPlans plans, AnswerUploads uploads, UploadEntry uploadEntry, Jobs jobs) {
        this.plans = plans;
        this.uploads = uploads;
        this.uploadEntry = uploadEntry;
        this.jobs = jobs;
    }

    /** What a job is asked to do. */
    record Request(boolean takeBack, Set<Integer> overwrite) {}

    @GetMapping
    String show(CourseAccess access, @PathVariable long assignment, @PathVariable long upload, Model model) {
        AssignmentPlan plan = planOf(access, assignment, upload);
        model.addAttribute("plan", plan)
                .addAttribute(
                        "uploaded",
                        UploadView.of(upload, uploads.rows(upload), row -> uploadEntry.canTakeBack(plan, row)));
        return "paper/upload";
    }

    @GetMapping(params = "job")
    String follow(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long upload,
            @RequestParam long job,
            Model model) {
        Job found = jobs.find(access.courseId(), path(assignment, upload), job);
        if (found.isRunning()) {
            return Jobs.progressPage("upload.running", found.percent(), model);
        }
        String done = Jobs.inputOf(found, Request.class).takeBack() ? "upload.takenBack" : "upload.entered";
        model.addAttribute("notice", new Notice(found.isDone(), found.isDone() ? done : "upload.cutOff", List.of()));
        return show(access, assignment, upload, model);
    }

    /** {@code overwrite} has the sheets on which the table may undo what was done in the form. */
    @PostMapping
    String confirm(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long upload,
            @RequestParam(required = false) @Nullable Set<Integer> overwrite,
            @RequestParam(defaultValue = "false") boolean progress) {
        Request request = new Request(false, overwrite == null ? Set.of() : overwrite);
        return run(
                access,
                assignment,
                upload,
                request,
                progress,
                percent -> uploadEntry.enterAll(assignment, upload, request.overwrite(), access.account(), percent));
    }

    @PostMapping("/undo")
    String takeBack(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long upload,
            @RequestParam(defaultValue = "false") boolean progress) {
        return run(
                access,
                assignment,
                upload,
                new Request(true, Set.of()),
                progress,
                percent -> uploadEntry.takeBack(assignment, upload, access.account(), percent));
    }

    /** It shares the queue of the regrades, which also score a whole class. */
    private String run(
            CourseAccess access,
            long assignment,
            long upload,
            Request request,
            boolean progress,
            Consumer<IntConsumer> work) {
        String page = path(planOf(access, assignment, upload).id(), upload);
        Job job = jobs.run(
                new Jobs.Order(Workers.Queue.REGRADES, access.courseId(), page, request), progress, percent -> {
                    work.accept(percent);
                    return request;
                });
        return access.redirect(page + "?job=" + job.id());
    }

    private AssignmentPlan planOf(CourseAccess access, long assignment, long upload) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        if (!uploads.exists(assignment, upload)) {
            throw Refusal.notFound("upload.gone");
        }
        return plan;
    }

    private static String path(long assignment, long upload) {
        return PrintController.path(assignment) + "/uploads/" + upload;
    }
}
