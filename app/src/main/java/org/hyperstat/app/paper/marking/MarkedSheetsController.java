package org.hyperstat.app.paper.marking;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.pdf.ExamHeading;
import org.hyperstat.app.paper.pdf.MarkedSheet;
import org.hyperstat.app.paper.pdf.PdfFile;
import org.hyperstat.app.paper.pdf.SheetLabel;
import org.hyperstat.app.paper.printing.PaperDownloads;
import org.hyperstat.app.paper.printing.PrintController;
import org.hyperstat.app.paper.printing.SheetDealer;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.platform.jobs.Heavy;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJobs;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.grader.points.TaskScore;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Prints marked sheets for their students, with the points that the gradebook has. */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/paper")
class MarkedSheetsController {
    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final PrintJobs jobs;
    private final Attempts attempts;
    private final ScoreKeeper scoreKeeper;

    MarkedSheetsController(
            AssignmentPlans plans, PaperSheets sheets, PrintJobs jobs, Attempts attempts, ScoreKeeper scoreKeeper) {
        this.plans = plans;
        this.sheets = sheets;
        this.jobs = jobs;
        this.attempts = attempts;
        this.scoreKeeper = scoreKeeper;
    }

    /** Those with a number from {@code first} to {@code last} that are marked. A request takes a page of the list at most. */
    @GetMapping("/marked")
    @Heavy
    void print(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "1") int first,
            @RequestParam(defaultValue = "" + Exam.MAX_SHEETS) int last,
            HttpServletResponse response)
            throws IOException {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        List<SheetLine> marked = sheets.lines(assignment, first, last).stream()
                .filter(line -> line.attemptId() != null)
                .limit(Paging.DEFAULT_SIZE)
                .toList();
        if (marked.isEmpty()) {
            throw Refusal.notFound("desk.noneMarked");
        }
        ExamHeading examHeading = SheetDealer.examHeading(
                plan, jobs.find(assignment).orElseThrow().order());
        try (PdfFile file = new PdfFile(examHeading)) {
            for (SheetLine line : marked) {
                RosterEntry student = Objects.requireNonNull(line.student());
                String link = CurrentPage.absolute(
                        access.path(PrintController.path(assignment) + "/sheets/" + line.number()));
                Attempt attempt =
                        attempts.find(Objects.requireNonNull(line.attemptId())).orElseThrow(Refusal::notFound);
                List<TaskScore> tasks = new AttemptScorer(plan, scoreKeeper.workOf(attempt)).scores();
                file.add(MarkedSheet.of(
                        examHeading,
                        new SheetLabel(line.number(), line.group(), student.name(), student.studentId(), link),
                        tasks));
            }
            file.write(PaperDownloads.open(
                    response, plan, "marked-" + marked.get(0).number() + ".pdf"));
        }
    }
}
