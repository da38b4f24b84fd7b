package org.hyperstat.app.paper.marking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.paper.printing.PrintController;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.SheetEntries;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.points.TaskScore;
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
class TranscriptController {
    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final Roster roster;
    private final Attempts attempts;
    private final ScoreKeeper scoreKeeper;
    private final SheetAnswerEntry answerEntry;
    private final SheetEntries entries;
    private final DiskSync disk;

    TranscriptController(
            AssignmentPlans plans,
            PaperSheets sheets,
            Roster roster,
            Attempts attempts,
            ScoreKeeper scoreKeeper,
            SheetAnswerEntry answerEntry,
            SheetEntries entries,
            DiskSync disk) {
        this.plans = plans;
        this.sheets = sheets;
        this.roster = roster;
        this.attempts = attempts;
        this.scoreKeeper = scoreKeeper;
        this.answerEntry = answerEntry;
        this.entries = entries;
        this.disk = disk;
    }

    /** A box that someone else has changed too, with both texts as a tutor types them. */
    record Conflict(String column, String stored, String own) {}

    @GetMapping
    String show(CourseAccess access, @PathVariable long assignment, @PathVariable int sheet, Model model) {
        return page(plans.visibleTo(access, assignment), find(assignment, sheet), null, model);
    }

    @PostMapping
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable int sheet,
            @RequestParam(defaultValue = "") String student,
            @RequestParam(defaultValue = "0") int seen,
            @RequestParam(required = false) @Nullable Long seenAttempt,
            @RequestParam(required = false) @Nullable Long seenHolder,
            @RequestParam Map<String, String> sent,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        PaperSheet paper = find(assignment, sheet);
        List<Exercise> exercises =
                paper.problems().stream().map(problem -> Exam.pose(problem)).toList();
        List<Answers> typed = IntStream.range(0, exercises.size())
                .mapToObj(task -> typed(task, exercises.get(task), sent))
                .toList();
        SheetAnswerEntry.Seen begun = new SheetAnswerEntry.Seen(seen, seenAttempt, seenHolder);
        SheetLine line;
        try {
            if (typed.stream()
                    .flatMap(task -> task.fields().values().stream())
                    .anyMatch(text -> text.length() > Reading.MAX_LENGTH)) {
                throw new SheetAnswerEntry.Declined("attempt.refused.long", Reading.MAX_LENGTH);
            }
            line = answerEntry.enter(
                    assignment,
                    new SheetAnswerEntry.Entry(paper, exercises, student(access, student), typed, begun),
                    access.account());
        } catch (SheetAnswerEntry.Declined declined) {
            model.addAttribute("fault", declined.fault).addAttribute("typedStudent", student);
            return page(plan, paper, new SheetAnswerEntry.Entry(paper, exercises, null, typed, begun), model);
        }
        disk.force();
        String desk = PrintController.path(assignment) + "/sheets";
        if (IntStream.range(0, typed.size())
                .anyMatch(task -> !Transcription.unreadable(
                                exercises.get(task),
                                Transcription.read(exercises.get(task), typed.get(task)),
                                plan.rulesOf(plan.tasks().get(task)))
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
                plan.points());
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
                .orElseThrow(() -> new SheetAnswerEntry.Declined("desk.student.unknown", Spelling.quoted(typed)));
    }

    private static Answers typed(int task, Exercise exercise, Map<String, String> sent) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Step step : exercise.formSteps(Answers.NONE)) {
            for (String field : step.fields()) {
                Optional.ofNullable(sent.get(AnswerTable.column(task, field)))
                        .ifPresent(text -> fields.put(field, text));
            }
        }
        return new Answers(fields);
    }

    /** @param declined what was typed and not saved, which is shown merged with what is stored now; null shows only that */
    private String page(AssignmentPlan plan, PaperSheet paper, SheetAnswerEntry.@Nullable Entry declined, Model model) {
        EnteredSheet now = answerEntry.current(plan.id(), paper.number());
        List<AnswerMerge> merges = declined == null ? List.of() : declined.mergedWith(now, plan.tasks());
        AttemptScorer scorer = declined == null && now.isEntered() ? scorer(plan, now.attemptId()) : null;
        List<TranscriptForm> tasks = new ArrayList<>();
        List<Conflict> conflicts = new ArrayList<>();
        for (Task task : plan.tasks()) {
            int index = tasks.size();
            Exercise exercise = Exam.pose(paper.problems().get(index));
            AnswerMerge merge = merges.isEmpty() ? new AnswerMerge(now.answers(task), List.of()) : merges.get(index);
            Answers stored = Transcription.written(exercise, now.answers(task));
            Answers shown = Transcription.written(exercise, merge.answers());
            merge.conflicts()
                    .forEach(field -> conflicts.add(
                            new Conflict(AnswerTable.column(index, field), stored.text(field), shown.text(field))));
            TaskScore score = scorer == null ? null : scorer.score(task);
            tasks.add(TranscriptForm.of(index, task, exercise, plan.rulesOf(task), shown, score));
        }
        entries.withdrawn(plan.id(), paper.number())
                .ifPresent(withdrawn -> model.addAttribute("withdrawnFrom", withdrawn.student())
                        .addAttribute(
                                "withdrawnPoints",
                                scorer(plan, withdrawn.attemptId()).points()));
        model.addAttribute("plan", plan)
                .addAttribute("line", now.line())
                .addAttribute("tasks", tasks)
                .addAttribute("conflicts", conflicts)
                .addAttribute("seen", now.versions().size())
                .addAttribute("seal", now.isEntered() ? EntryMoves.sealOf(now) : "")
                .addAttribute(
                        "students",
                        now.line().student() == null
                                ? roster.all(plan.assignment().courseId())
                                : List.of());
        return "paper/marking";
    }

    private AttemptScorer scorer(AssignmentPlan plan, long attemptId) {
        return new AttemptScorer(
                plan, scoreKeeper.workOf(attempts.find(attemptId).orElseThrow(Refusal::notFound)));
    }
}
