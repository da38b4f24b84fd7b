package org.hyperstat.app.paper.printing;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.pdf.PdfFile;
import org.hyperstat.app.paper.series.SheetExtract;
import org.hyperstat.app.platform.jobs.Heavy;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJobs;
import org.hyperstat.db.paper.PrintOrder;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** Prints a few sheets or their keys on request, with the title, names and rules as they are now. */
@Controller
@Admits(Audience.STAFF)
class SheetExtractController {
    static final int MOST_SHEETS = 50;

    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final PrintJobs jobs;

    SheetExtractController(AssignmentPlans plans, PaperSheets sheets, PrintJobs jobs) {
        this.plans = plans;
        this.sheets = sheets;
        this.jobs = jobs;
    }

    /** Without {@code last}, only the sheet {@code first}. */
    @GetMapping("/courses/{course}/assignments/{assignment}/paper/pages")
    @Heavy
    void print(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "1") int first,
            @RequestParam(required = false) @Nullable Integer last,
            @RequestParam(defaultValue = "false") boolean keys,
            HttpServletResponse response)
            throws IOException {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        List<PaperSheet> some = between(assignment, first, last == null ? first : last);
        PrintOrder order = jobs.find(assignment).orElseThrow(Refusal::notFound).order();
        String address = CurrentPage.absolute(access.path(PrintController.path(assignment) + "/sheets/"));
        SheetExtract extract = new SheetExtract(SheetDealer.exam(plan, order, some), number -> address + number);
        try (PdfFile file = new PdfFile(extract.exam().examHeading())) {
            if (keys) {
                extract.addKeys(file, order.worked());
            } else {
                extract.addQuestions(file);
            }
            file.write(PaperDownloads.open(response, plan, (keys ? "keys-" : "sheets-") + first + ".pdf"));
        }
    }

    private List<PaperSheet> between(long assignment, int first, int last) {
        if (first < 1 || last < first || last - first >= MOST_SHEETS) {
            throw Refusal.badInput("extract.range", MOST_SHEETS);
        }
        List<PaperSheet> some = sheets.between(assignment, first, last);
        if (some.isEmpty()) {
            throw Refusal.notFound("desk.sheet.unknown", Integer.toString(first));
        }
        return some;
    }
}
