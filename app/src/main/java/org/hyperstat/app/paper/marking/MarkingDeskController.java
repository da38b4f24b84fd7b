package org.hyperstat.app.paper.marking;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.printing.PrintController;
import org.hyperstat.app.paper.printing.PrintFreshness;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.db.paper.AnswerUploads;
import org.hyperstat.db.paper.PaperSheets;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** The page where tutors start: it lists the sheets, opens one by its number, and takes a whole table of answers. */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/paper")
class MarkingDeskController {
    /** A number, or the address that a scanner types from a QR code. */
    private static final Pattern SHEET = Pattern.compile("(?:.*/assignments/(\\d+)/paper/sheets/)?(\\d{1,6})");

    private static final int MOST_FAULTS_SHOWN = 200;
    private static final int MOST_UPLOADS_SHOWN = 20;

    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final AnswerTableImport tableImport;
    private final AnswerUploads uploads;
    private final PrintFreshness freshness;

    MarkingDeskController(
            AssignmentPlans plans,
            PaperSheets sheets,
            AnswerTableImport tableImport,
            AnswerUploads uploads,
            PrintFreshness freshness) {
        this.plans = plans;
        this.sheets = sheets;
        this.tableImport = tableImport;
        this.uploads = uploads;
        this.freshness = freshness;
    }

    /** Lists the sheets, and suggests the one {@code after} that which was just marked. */
    @GetMapping("/sheets")
    String list(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "0") int after,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        model.addAttribute("sheet", after > 0 && after < sheets.count(assignment) ? Integer.toString(after + 1) : "");
        return page(plans.visibleTo(access, assignment), page, model);
    }

    @GetMapping(
            path = "/sheets",
            params = {"sheet", "sheet!="})
    String open(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam String sheet,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Matcher typed = SHEET.matcher(sheet.strip());
        boolean ours =
                typed.matches() && (typed.group(1) == null || typed.group(1).equals(Long.toString(assignment)));
        int number = ours ? Integer.parseInt(typed.group(2)) : 0;
        if (number >= 1 && number <= sheets.count(assignment)) {
            return access.redirect(PrintController.path(assignment) + "/sheets/" + number);
        }
        model.addAttribute("sheet", sheet).addAttribute("unknown", true);
        return page(plan, page, model);
    }

    /**
     * Takes a table of answers: with {@code ask} to preview it, and otherwise to enter it at once. It has the address of
     * the list, so that the links of the page that answers it can be followed.
     */
    @PostMapping("/sheets")
    String upload(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "false") boolean ask,
            @RequestParam(defaultValue = "false") boolean progress,
            HttpServletResponse response,
            Model model)
            throws IOException {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        IntConsumer percent = progress ? new ProgressLines(response) : unheard -> {};
        byte[] table = file == null ? new byte[0] : file.getBytes();
        AnswerTableImport.Outcome outcome = ask
                ? tableImport.preview(plan, table, percent)
                : tableImport.enter(plan, table, access.account(), percent);
        Long upload = outcome.upload();
        if (ask && upload != null) {
            model.addAttribute("uploaded", UploadView.of(upload, uploads.rows(upload), row -> false));
        }
        model.addAttribute("asked", ask)
                .addAttribute("entered", outcome.accepted())
                .addAttribute("faultCount", outcome.faults().size())
                .addAttribute(
                        "faults",
                        outcome.faults().stream().limit(MOST_FAULTS_SHOWN).toList());
        return page(plan, 1, model);
    }

    private String page(AssignmentPlan plan, int page, Model model) {
        Paging paging = Paging.of(page, sheets.count(plan.id()));
        model.addAttribute("plan", plan)
                .addAttribute("staleness", freshness.of(plan))
                .addAttribute("uploads", uploads.entered(plan.id(), MOST_UPLOADS_SHOWN))
                .addAttribute("paging", paging)
                .addAttribute("marked", sheets.countMarked(plan.id()))
                .addAttribute("lines", sheets.lines(plan.id(), paging.offset() + 1, paging.offset() + paging.size()));
        return "paper/desk";
    }
}
