package org.hyperstat.app.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.Scoring;
import org.hyperstat.app.attempts.TaskScore;
import org.hyperstat.app.attempts.Work;
import org.hyperstat.app.exam.AnswerTable;
import org.hyperstat.app.exam.Exam;
import org.hyperstat.app.exam.Transcription;
import org.hyperstat.app.web.Notice;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Reading;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The form in which a tutor types one sheet. The QR code of the sheet leads here. */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/paper/sheets/{sheet}")
class MarkingController {
    private final Schemes schemes;
    private final PaperSheets sheets;
    private final Roster roster;
    private final Attempts attempts;
    private final Grades grades;
    private final Entering entering;
    private final DiskSync disk;

    MarkingController(
            Schemes schemes,
            PaperSheets sheets,
            Roster roster,
            Attempts attempts,
            Grades grades,
            Entering entering,
            DiskSync disk) {
        this.schemes = schemes;
        this.sheets = sheets;
        this.roster = roster;
        this.attempts = attempts;
        this.grades = grades;
        this.entering = entering;
        this.disk = disk;
    }

    @GetMapping
    String show(CourseAccess access, @PathVariable long assignment, @PathVariable int sheet, Model model) {
        return page(schemes.visibleTo(access, assignment), find(assignment, sheet), null, model);
    }

    @PostMapping
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable int sheet,
            @RequestParam(defaultValue = "") String student,
            @RequestParam(defaultValue = "0") int seen,
            @RequestParam Map<String, String> sent,
            Model model,
            RedirectAttributes redirect) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        PaperSheet paper = find(assignment, sheet);
        List<Exercise> exercises =
                paper.problems().stream().map(problem -> Exam.pose(problem)).toList();
        List<Answers> typed = IntStream.range(0, exercises.size())
                .mapToObj(task -> typed(task, exercises.get(task), sent))
                .toList();
        SheetLine line;
        try {
            if (typed.stream()
                    .flatMap(task -> task.fields().values().stream())
                    .anyMatch(text -> text.length() > Reading.MAX_LENGTH)) {
                throw new Entering.Declined("attempt.refused.long", Reading.MAX_LENGTH);
            }
            line = entering.enter(
                    assignment,
                    new Entering.Entry(paper, exercises, student(access, student), typed, seen),
                    access.account());
        } catch (Entering.Declined declined) {
            model.addAttribute("fault", declined.fault).addAttribute("typedStudent", student);
            return page(scheme, paper, typed, model);
        }
        disk.force();
        String desk = PrintController.path(assignment) + "/sheets";
        if (IntStream.range(0, typed.size())
                .anyMatch(task -> !Transcription.unreadable(
                                exercises.get(task), Transcription.read(exercises.get(task), typed.get(task)))
                        .isEmpty())) {
            Notice.problem(redirect, "desk.saved.unreadable");
            return access.redirect(desk + "/" + sheet);
        }
        Notice.success(
                redirect,
                "desk.saved",
                Integer.toString(sheet),
                Objects.requireNonNull(line.student()).name(),
                Objects.requireNonNull(line.points()),
                scheme.points());
        return access.redirect(sent.containsKey("stay") ? desk + "/" + sheet : desk + "?after=" + sheet);
    }

    private PaperSheet find(long assignment, int sheet) {
        return sheets.find(assignment, sheet)
                .orElseThrow(() -> Refusal.notFound("desk.sheet.unknown", Integer.toString(sheet)));
    }

    private @Nullable RosterEntry student(CourseAccess access, String typed) {
        if (typed.isBlank()) {
            return null;
        }
        return roster.findByStudentId(access.courseId(), typed.strip())
                .or(() -> Optional.ofNullable(roster.byIdKey(access.courseId()).get(Student.idKey(typed))))
                .orElseThrow(() -> new Entering.Declined("desk.student.unknown", Spelling.quoted(typed)));
    }

    private static Answers typed(int task, Exercise exercise, Map<String, String> sent) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Step step : Transcription.steps(exercise, Answers.NONE)) {
            for (String field : step.fields()) {
                Optional.ofNullable(sent.get(AnswerTable.column(task, field)))
                        .ifPresent(text -> fields.put(field, text));
            }
        }
        return new Answers(fields);
    }

    /** @param declined what was typed and not saved; null shows what is stored */
    private String page(Scheme scheme, PaperSheet paper, @Nullable List<Answers> declined, Model model) {
        SheetLine line = sheets.line(scheme.id(), paper.number()).orElseThrow(Refusal::notFound);
        Work work = Optional.ofNullable(line.attemptId())
                .flatMap(attempts::find)
                .map(grades::workOf)
                .orElse(null);
        List<TranscriptForm> tasks = new ArrayList<>();
        for (Task task : scheme.tasks()) {
            int index = tasks.size();
            Exercise exercise = Exam.pose(paper.problems().get(index));
            Answers stored = work == null
                    ? Answers.NONE
                    : Transcription.written(exercise, Entering.lastEntered(work.submissions(), task));
            TaskScore score = work == null || declined != null ? null : new Scoring(scheme, work).score(task);
            tasks.add(TranscriptForm.of(index, task, exercise, declined == null ? stored : declined.get(index), score));
        }
        model.addAttribute("scheme", scheme)
                .addAttribute("line", line)
                .addAttribute("tasks", tasks)
                .addAttribute("seen", work == null ? 0 : work.submissions().size())
                .addAttribute(
                        "students",
                        line.student() == null ? roster.all(scheme.assignment().courseId()) : List.of());
        return "paper/marking";
    }
}
