package org.hyperstat.app.work.attempts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.sheet.SheetPost;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.Reading;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The page of one task. Its form works without scripts: every button first saves what was typed. */
@Controller
@Admits(Audience.MEMBERS)
@RequestMapping("/courses/{course}/attempts/{attempt}/tasks/{number}")
class TaskPageController {
    private static final String ASKS_FOR_MODEL = "page-model";

    private final AttemptVisits visits;
    private final TaskPages pages;
    private final AnswerRecorder recorder;

    TaskPageController(AttemptVisits visits, TaskPages pages, AnswerRecorder recorder) {
        this.visits = visits;
        this.pages = pages;
        this.recorder = recorder;
    }

    @GetMapping
    String show(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable int number,
            @RequestParam(defaultValue = "") String at,
            Model model) {
        AttemptVisit visit = visits.open(access, attempt);
        Task task = visit.task(number);
        if (visit.isWorking()) {
            return working(visit, pages.working(visit, task, Answers.NONE, at), model);
        }
        model.addAttribute("visit", visit)
                .addAttribute("page", pages.finished(visit, task))
                .addAttribute("student", pages.studentOf(visit).orElse(null));
        return "attempts/finished";
    }

    /** Saves, and goes to the page that the button names, or stays. The sheet's own buttons also come here. */
    @PostMapping
    String save(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable int number,
            @RequestParam MultiValueMap<String, String> form,
            Model model,
            RedirectAttributes redirect) {
        TaskPost post = new TaskPost(form);
        Optional<String> onward = otherPage(form.getFirst(TaskPost.THEN));
        if (onward.isPresent() && post.isUnchanged()) {
            // The script has saved everything, so the button is only a link. The page behind it checks the access.
            return access.redirect(AttemptVisit.pathOf(attempt) + onward.get());
        }
        return saveAnd(
                (visit, sheet) -> onward.orElse(taskPage(number, sheet.focus())),
                access,
                attempt,
                number,
                post,
                model,
                redirect);
    }

    @PostMapping(params = {TaskPost.THEN + "=check", "!" + ASKS_FOR_MODEL})
    String check(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable int number,
            @RequestParam MultiValueMap<String, String> form,
            Model model,
            RedirectAttributes redirect) {
        Action check = (visit, sheet) -> {
            recorder.check(attempt, visit.task(number).id(), visit.now());
            return taskPage(number, OpenSheet.NEXT);
        };
        return saveAnd(check, access, attempt, number, new TaskPost(form), model, redirect);
    }

    @PostMapping(params = ASKS_FOR_MODEL)
    String askForModel(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable int number,
            @RequestParam(ASKS_FOR_MODEL) String step,
            @RequestParam MultiValueMap<String, String> form,
            Model model,
            RedirectAttributes redirect) {
        Action ask = (visit, sheet) -> {
            recorder.askForModel(attempt, visit.task(number).id(), step, visit.now());
            return taskPage(number, step);
        };
        return saveAnd(ask, access, attempt, number, new TaskPost(form), model, redirect);
    }

    /** What a button does once the answers are saved. */
    private interface Action {
        /** Returns the page of the attempt to go to. */
        String perform(AttemptVisit visit, SheetPost sheet);
    }

    /** Saves what was typed and performs the action. What cannot be saved is shown again, so that it is not lost. */
    private String saveAnd(
            Action action,
            CourseAccess access,
            long attempt,
            int number,
            TaskPost post,
            Model model,
            RedirectAttributes redirect) {
        AttemptVisit visit = visits.openOwn(access, attempt);
        Task task = visit.task(number);
        SheetPost sheet = SheetPost.read(pages.exercise(visit, task), post.parameters());
        Answers changed = post.changed(sheet);
        try {
            recorder.save(attempt, task.id(), changed, visit.now());
            return sheet.overlongFields().isEmpty()
                    ? access.redirect(visit.path() + action.perform(visit, sheet))
                    : tooLong(visit, task, sheet, model);
        } catch (AttemptClosed closed) {
            Map<String, String> unsaved = new TreeMap<>(changed.fields());
            unsaved.values().removeIf(String::isBlank);
            redirect.addFlashAttribute("unsaved", unsaved).addFlashAttribute("unsavedTask", number);
            Notice.problem(redirect, "attempt.refused.closed");
            return access.redirect(visit.path());
        }
    }

    private String tooLong(AttemptVisit visit, Task task, SheetPost sheet, Model model) {
        Answers refused = new Answers(
                sheet.overlongFields().stream().collect(Collectors.toMap(field -> field, sheet.answers()::text)));
        model.addAttribute("notice", new Notice(false, "attempt.refused.long", List.of(Reading.MAX_LENGTH)));
        return working(visit, pages.working(visit, task, refused, ""), model);
    }

    private static Optional<String> otherPage(@Nullable String then) {
        if ("overview".equals(then)) {
            return Optional.of("");
        }
        return then != null && then.matches("\\d{1,3}") ? Optional.of("/tasks/" + then) : Optional.empty();
    }

    private static String taskPage(int number, String focus) {
        return "/tasks/" + number + (focus.matches("[\\w-]+") ? "?at=" + focus : "");
    }

    private static String working(AttemptVisit visit, TaskPage page, Model model) {
        model.addAttribute("visit", visit).addAttribute("page", page);
        return "attempts/work";
    }
}
