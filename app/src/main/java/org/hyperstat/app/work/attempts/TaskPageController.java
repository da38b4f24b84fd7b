package org.hyperstat.app.work.attempts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.sheet.SheetPost;
import org.hyperstat.app.work.scores.StoredAnswers;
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
import tools.jackson.core.JacksonException;

/** The page of one task. Its form works without scripts: every button first saves what was typed. */
@Controller
@Admits(Audience.MEMBERS)
@RequestMapping("/courses/{course}/attempts/{attempt}/tasks/{number}")
class TaskPageController {
    static final String PAGE = "attempts/work";

    /** No field has a hyphen in its name. */
    private static final String SHOWN = "page-shown";

    private static final String THEN = "page-then";
    private static final String MODEL = "page-model";

    /** The parameters that neither answer nor order anything but the next page. */
    private static final Set<String> BOOKKEEPING = Set.of("_csrf", SHOWN, THEN, SheetPost.VARYING);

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

    @PostMapping
    String send(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable int number,
            @RequestParam MultiValueMap<String, String> form,
            Model model,
            RedirectAttributes redirect) {
        Map<String, String> shown = shown(form);
        Optional<String> onward = otherPage(form.getFirst(THEN));
        if (onward.isPresent() && hasNothingNew(form, shown)) {
            // The button is then only a link, and the page behind it decides who may see it.
            return access.redirect(AttemptVisit.pathOf(attempt) + onward.get());
        }
        AttemptVisit visit = visits.openOwn(access, attempt);
        Task task = visit.task(number);
        SheetPost post = SheetPost.read(pages.exercise(visit, task), form);
        // A page that has been open for a while must not put its old texts over those typed in another tab.
        Map<String, String> typed = new LinkedHashMap<>(post.answers().fields());
        typed.entrySet().removeAll(shown.entrySet());
        Map<String, String> overlong = new LinkedHashMap<>();
        post.overlongFields()
                .forEach(field -> overlong.put(field, post.answers().text(field)));
        typed.keySet().removeAll(overlong.keySet());
        try {
            recorder.save(attempt, task.id(), new Answers(typed), visit.now());
            if (!overlong.isEmpty()) {
                model.addAttribute("notice", new Notice(false, "attempt.refused.long", List.of(Reading.MAX_LENGTH)));
                return working(visit, pages.working(visit, task, new Answers(overlong), ""), model);
            }
            return access.redirect(visit.path() + proceed(visit, number, post, form));
        } catch (AttemptClosed closed) {
            typed.values().removeIf(String::isBlank);
            redirect.addFlashAttribute("unsaved", new TreeMap<>(typed)).addFlashAttribute("unsavedTask", number);
            Notice.problem(redirect, "attempt.refused.closed");
            return access.redirect(visit.path());
        }
    }

    private static Map<String, String> shown(MultiValueMap<String, String> form) {
        try {
            return StoredAnswers.read(Objects.toString(form.getFirst(SHOWN), "{}"))
                    .fields();
        } catch (JacksonException garbled) {
            return Map.of();
        }
    }

    /** Usually the script has saved all of it, and then the exercise need not be posed just to read the form. */
    private static boolean hasNothingNew(MultiValueMap<String, String> form, Map<String, String> shown) {
        return form.entrySet().stream()
                .filter(sent -> !BOOKKEEPING.contains(sent.getKey()))
                .allMatch(sent -> sent.getValue().equals(Collections.singletonList(shown.get(sent.getKey()))));
    }

    private static Optional<String> otherPage(@Nullable String then) {
        if ("overview".equals(then)) {
            return Optional.of("");
        }
        return then != null && then.matches("\\d{1,3}") ? Optional.of("/tasks/" + then) : Optional.empty();
    }

    /** Does what the button says, and gives the page to go to. */
    private String proceed(AttemptVisit visit, int number, SheetPost post, MultiValueMap<String, String> form) {
        long taskId = visit.task(number).id();
        String here = "/tasks/" + number;
        String then = post.intent() == SheetPost.Intent.HOST ? Objects.toString(form.getFirst(THEN), "") : "";
        String model = form.getFirst(MODEL);
        if (model != null) {
            recorder.askForModel(visit.attempt().id(), taskId, model, visit.now());
            return here + at(model);
        }
        if (then.equals("check")) {
            recorder.check(visit.attempt().id(), taskId, visit.now());
            return here + at(OpenSheet.NEXT);
        }
        return otherPage(then).orElseGet(() -> here + at(post.focus()));
    }

    private static String at(String step) {
        return step.matches("[\\w-]+") ? "?at=" + step : "";
    }

    private static String working(AttemptVisit visit, TaskPage page, Model model) {
        model.addAttribute("visit", visit).addAttribute("page", page);
        return PAGE;
    }
}
