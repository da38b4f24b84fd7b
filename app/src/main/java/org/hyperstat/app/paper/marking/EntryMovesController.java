package org.hyperstat.app.paper.marking;

import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Confirmation;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.printing.PrintController;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.paper.PaperSheets;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Mends a sheet that was entered by mistake, or for the wrong student. */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/paper/sheets/{sheet}")
class EntryMovesController {
    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final EntryMoves moves;
    private final DiskSync disk;

    EntryMovesController(AssignmentPlans plans, PaperSheets sheets, EntryMoves moves, DiskSync disk) {
        this.plans = plans;
        this.sheets = sheets;
        this.moves = moves;
        this.disk = disk;
    }

    @PostMapping("/withdraw")
    String withdraw(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable int sheet,
            Confirmation shown,
            RedirectAttributes redirect) {
        return carryOut(access, assignment, sheet, redirect, () -> {
            Notice.success(
                    redirect,
                    "entry.withdrawn",
                    moves.withdraw(assignment, sheet, shown, access.account()).name());
        });
    }

    @PostMapping("/restore")
    String restore(
            CourseAccess access, @PathVariable long assignment, @PathVariable int sheet, RedirectAttributes redirect) {
        return carryOut(access, assignment, sheet, redirect, () -> {
            Notice.success(
                    redirect,
                    "entry.restored",
                    moves.restore(assignment, sheet, access.account()).name());
        });
    }

    /** Asks for the other sheet, and then shows what each student would get. */
    @GetMapping("/swap")
    String previewSwap(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable int sheet,
            @RequestParam(required = false) @Nullable Integer other,
            Model model) {
        model.addAttribute("plan", plans.visibleTo(access, assignment))
                .addAttribute("line", sheets.line(assignment, sheet).orElseThrow(Refusal::notFound))
                .addAttribute("other", other);
        if (other != null) {
            try {
                model.addAttribute("swap", moves.swapOf(assignment, sheet, other));
            } catch (SheetAnswerEntry.Declined declined) {
                model.addAttribute("fault", declined.fault);
            }
        }
        return "paper/swap";
    }

    @PostMapping("/swap")
    String swap(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable int sheet,
            @RequestParam(defaultValue = "0") int other,
            Confirmation shown,
            RedirectAttributes redirect) {
        return carryOut(access, assignment, sheet, redirect, () -> {
            moves.swap(assignment, sheet, other, shown, access.account());
            Notice.success(redirect, "entry.swapped", Integer.toString(sheet), Integer.toString(other));
        });
    }

    /** Leads back to the sheet's form, with the reason if the move is declined. */
    private String carryOut(
            CourseAccess access, long assignment, int sheet, RedirectAttributes redirect, Runnable move) {
        long id = plans.visibleTo(access, assignment).id();
        try {
            move.run();
            disk.force();
        } catch (SheetAnswerEntry.Declined declined) {
            Notice.problem(
                    redirect, declined.fault.key(), declined.fault.arguments().toArray());
        }
        return access.redirect(PrintController.path(id) + "/sheets/" + sheet);
    }
}
