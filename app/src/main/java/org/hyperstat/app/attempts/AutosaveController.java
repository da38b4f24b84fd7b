package org.hyperstat.app.attempts;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Takes single fields from the page's script as they are typed. With no field, it only tells the time that is left. */
@Controller
class AutosaveController {
    /** Nodes' clocks differ a little. A time further ahead would keep later texts from being saved. */
    private static final Duration LARGEST_LEAD = Duration.ofMinutes(1);

    private final Visits visits;
    private final Answering answering;
    private final Drafts drafts;

    AutosaveController(Visits visits, Answering answering, Drafts drafts) {
        this.visits = visits;
        this.answering = answering;
        this.drafts = drafts;
    }

    /** The text of a field, and when it was typed by the server's clock, in milliseconds of the epoch. */
    record Entry(long task, String field, String text, long at) {
        static Entry of(Draft draft) {
            return new Entry(
                    draft.taskId(),
                    draft.field(),
                    draft.typed(),
                    draft.typedAt().toEpochMilli());
        }
    }

    /**
     * The answer to a save.
     *
     * @param open false if the attempt is handed in, and nothing was saved
     * @param stored what stays in place of the fields that were not saved; every field, if {@code all} was asked for
     */
    record Outcome(boolean open, @Nullable Long millisLeft, List<Entry> stored) {}

    /** Each field comes as the four parameters of an {@link Entry}. */
    @PostMapping("/courses/{course}/attempts/{attempt}/drafts")
    @Admits(Audience.MEMBERS)
    ResponseEntity<Outcome> save(
            CourseAccess access, @PathVariable long attempt, @RequestParam MultiValueMap<String, String> form) {
        Visit visit = visits.openOwn(access, attempt);
        Outcome outcome;
        try {
            List<Draft> kept = answering.saveUnlessOutdated(attempt, read(form, visit), visit.now());
            List<Draft> stored = "true".equals(form.getFirst("all")) ? drafts.of(attempt) : kept;
            outcome = new Outcome(
                    true, visit.millisLeft(), stored.stream().map(Entry::of).toList());
        } catch (AttemptClosed closed) {
            outcome = new Outcome(
                    false, null, drafts.of(attempt).stream().map(Entry::of).toList());
        }
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(outcome);
    }

    private static List<Draft> read(MultiValueMap<String, String> form, Visit visit) {
        List<String> tasks = form.getOrDefault("task", List.of());
        List<String> fields = form.getOrDefault("field", List.of());
        List<String> texts = form.getOrDefault("text", List.of());
        List<String> times = form.getOrDefault("at", List.of());
        boolean complete = Stream.of(fields, texts, times).allMatch(values -> values.size() == tasks.size());
        if (!complete
                || !Stream.concat(tasks.stream(), times.stream()).allMatch(number -> number.matches("\\d{1,18}"))) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "error.400.advice");
        }
        long latest = visit.now().plus(LARGEST_LEAD).toEpochMilli();
        List<Draft> typed = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            Task task = visit.scheme().task(Long.parseLong(tasks.get(i))).orElseThrow(Refusal::notFound);
            typed.add(new Draft(
                    task.id(),
                    fields.get(i),
                    texts.get(i),
                    Instant.ofEpochMilli(Math.min(latest, Long.parseLong(times.get(i))))));
        }
        return typed;
    }
}
