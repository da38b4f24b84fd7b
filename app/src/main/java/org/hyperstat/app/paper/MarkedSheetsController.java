package org.hyperstat.app.paper;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.Scoring;
import org.hyperstat.app.attempts.StepScore;
import org.hyperstat.app.attempts.TaskScore;
import org.hyperstat.app.exam.Exam;
import org.hyperstat.app.print.MarkedSheet;
import org.hyperstat.app.print.MarkedTask;
import org.hyperstat.app.print.Masthead;
import org.hyperstat.app.print.PdfFile;
import org.hyperstat.app.print.SheetLabel;
import org.hyperstat.app.web.Frame;
import org.hyperstat.app.web.Paging;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJobs;
import org.hyperstat.db.paper.SheetLine;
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
    private final Schemes schemes;
    private final PaperSheets sheets;
    private final PrintJobs jobs;
    private final Attempts attempts;
    private final Grades grades;

    MarkedSheetsController(Schemes schemes, PaperSheets sheets, PrintJobs jobs, Attempts attempts, Grades grades) {
        this.schemes = schemes;
        this.sheets = sheets;
        this.jobs = jobs;
        this.attempts = attempts;
        this.grades = grades;
    }

    /** Those with a number from {@code first} to {@code last} that are marked. A request takes a page of the list at most. */
    @GetMapping("/marked")
    void print(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "1") int first,
            @RequestParam(defaultValue = "" + Exam.MAX_SHEETS) int last,
            HttpServletResponse response)
            throws IOException {
        Scheme scheme = schemes.visibleTo(access, assignment);
        List<SheetLine> marked = sheets.lines(assignment, first, last).stream()
                .filter(line -> line.attemptId() != null)
                .limit(Paging.DEFAULT_SIZE)
                .toList();
        if (marked.isEmpty()) {
            throw Refusal.notFound("desk.noneMarked");
        }
        Masthead masthead =
                Dealer.masthead(scheme, jobs.find(assignment).orElseThrow().order());
        try (PdfFile file = new PdfFile(masthead)) {
            for (SheetLine line : marked) {
                RosterEntry student = Objects.requireNonNull(line.student());
                String link =
                        Frame.absolute(access.path(PrintController.path(assignment) + "/sheets/" + line.number()));
                Attempt attempt =
                        attempts.find(Objects.requireNonNull(line.attemptId())).orElseThrow(Refusal::notFound);
                List<MarkedTask> tasks = new Scoring(scheme, grades.workOf(attempt))
                        .score().tasks().stream()
                                .map(MarkedSheetsController::marked)
                                .toList();
                file.add(MarkedSheet.of(
                        masthead,
                        new SheetLabel(line.number(), line.group(), student.name(), student.studentId(), link),
                        tasks));
            }
            file.write(
                    Downloads.open(response, scheme, "marked-" + marked.get(0).number() + ".pdf"));
        }
    }

    private static MarkedTask marked(TaskScore score) {
        Map<String, String> reasons = new HashMap<>();
        for (StepScore step : score.steps()) {
            if (step.override() != null) {
                reasons.put(step.step(), step.override().reason());
            } else if (step.voided() != null) {
                reasons.put(step.step(), step.voided().reason());
            }
        }
        return new MarkedTask(
                score.result(), score.answers(), score.points(), score.task().points(), reasons);
    }
}
