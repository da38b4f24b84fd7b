package org.hyperstat.app.paper.marking;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.app.paper.printing.PrintController;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** Where marking starts: a sheet by its number, a whole table of answers, and the list of what is done. */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/paper")
class MarkingDeskController {
    /** A number, or the address that a scanner types from a QR code. */
    private static final Pattern SHEET = Pattern.compile("(?:.*/assignments/(\\d+)/paper/sheets/)?(\\d{1,6})");

    private static final int MOST_FAULTS_SHOWN = 200;

    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final Roster roster;
    private final SheetAnswerEntry answerEntry;
    private final DiskSync disk;

    MarkingDeskController(
            AssignmentPlans plans, PaperSheets sheets, Roster roster, SheetAnswerEntry answerEntry, DiskSync disk) {
        this.plans = plans;
        this.sheets = sheets;
        this.roster = roster;
        this.answerEntry = answerEntry;
        this.disk = disk;
    }

    @GetMapping("/sheets")
    String show(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(defaultValue = "") String sheet,
            @RequestParam(defaultValue = "0") int after,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        int count = sheets.count(assignment);
        if (sheet.isBlank()) {
            model.addAttribute("sheet", after > 0 && after < count ? Integer.toString(after + 1) : "");
            return page(plan, page, model);
        }
        Matcher typed = SHEET.matcher(sheet.strip());
        boolean ours =
                typed.matches() && (typed.group(1) == null || typed.group(1).equals(Long.toString(assignment)));
        int number = ours ? Integer.parseInt(typed.group(2)) : 0;
        if (number >= 1 && number <= count) {
            return access.redirect(PrintController.path(assignment) + "/sheets/" + number);
        }
        model.addAttribute("sheet", sheet).addAttribute("unknown", true);
        return page(plan, page, model);
    }

    /** At the address of the list, so that the links of the page that answers it can be followed. */
    @PostMapping("/sheets")
    String upload(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "false") boolean progress,
            HttpServletResponse response,
            Model model)
            throws IOException {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        int count = sheets.count(assignment);
        List<TableFault> faults = new ArrayList<>();
        int entered = 0;
        try {
            AnswerTable table = AnswerTable.read(
                    TableFile.read(file == null ? new byte[0] : file.getBytes()),
                    plan.tasks().size(),
                    number -> number >= 1 && number <= count);
            faults.addAll(table.faults());
            faults.addAll(table.remarks());
            Map<String, RosterEntry> students = roster.byIdKey(access.courseId());
            IntConsumer percent = progress ? new ProgressLines(response) : unheard -> {};
            for (int i = 0; i < table.rows().size(); i++) {
                percent.accept(100 * i / table.rows().size());
                entered += enter(access, assignment, table.rows().get(i), students, faults) ? 1 : 0;
            }
            disk.force();
        } catch (TableException unreadable) {
            faults.add(unreadable.fault());
        }
        model.addAttribute("entered", entered)
                .addAttribute("faultCount", faults.size())
                .addAttribute(
                        "faults",
                        faults.stream()
                                .sorted(Comparator.comparingInt(TableFault::row))
                                .limit(MOST_FAULTS_SHOWN)
                                .toList());
        return page(plan, 1, model);
    }

    /** Each row is a transaction of its own, so that one which is declined leaves the others standing. */
    private boolean enter(
            CourseAccess access,
            long assignment,
            AnswerTable.Row row,
            Map<String, RosterEntry> students,
            List<TableFault> faults) {
        PaperSheet sheet = sheets.find(assignment, row.sheet()).orElseThrow(Refusal::notFound);
        List<Exercise> exercises =
                sheet.problems().stream().map(problem -> Exam.pose(problem)).toList();
        Optional<TableFault> mismatch = row.mismatch(sheet, exercises);
        if (mismatch.isPresent()) {
            faults.add(mismatch.get());
            return false;
        }
        try {
            RosterEntry student = students.get(Student.idKey(row.studentId()));
            if (student == null && !row.studentId().isEmpty()) {
                throw new SheetAnswerEntry.Declined("desk.student.unknown", Spelling.quoted(row.studentId()));
            }
            // A table never takes a sheet from the student whom it was given to; that is done in its form.
            SheetLine line = sheets.line(assignment, row.sheet()).orElseThrow(Refusal::notFound);
            RosterEntry holder = line.student();
            if (student != null && holder != null && holder.id() != student.id()) {
                throw new SheetAnswerEntry.Declined("desk.student.other", String.valueOf(row.sheet()), holder.name());
            }
            answerEntry.enter(
                    assignment,
                    new SheetAnswerEntry.Entry(sheet, exercises, student, row.tasks(), null),
                    access.account());
        } catch (SheetAnswerEntry.Declined declined) {
            faults.add(new TableFault(row.number(), declined.fault.key(), declined.fault.arguments()));
            return false;
        }
        faults.addAll(row.remarks(exercises));
        return true;
    }

    private String page(AssignmentPlan plan, int page, Model model) {
        Paging paging = Paging.of(page, sheets.count(plan.id()));
        model.addAttribute("plan", plan)
                .addAttribute("paging", paging)
                .addAttribute("marked", sheets.countMarked(plan.id()))
                .addAttribute("lines", sheets.lines(plan.id(), paging.offset() + 1, paging.offset() + paging.size()));
        return "paper/desk";
    }
}
