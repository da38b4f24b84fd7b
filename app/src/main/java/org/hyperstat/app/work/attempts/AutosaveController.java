package org.hyperstat.app.work.attempts;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import tools.jackson.databind.json.JsonMapper;

/** Takes single fields from the page's script as they are typed. With no field, it only tells the time that is left. */
@Controller
class AutosaveController {
    /**
     * How far a field's time may lie in the future. Nodes' clocks differ a little, but a time far ahead would block
     * later saves of that field.
     */
    private static final Duration LARGEST_LEAD = Duration.ofMinutes(1);

    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private final AttemptVisits visits;
    private final AnswerRecorder recorder;
    private final Drafts drafts;
    private final Clock clock;

    AutosaveController(AttemptVisits visits, AnswerRecorder recorder, Drafts drafts, Clock clock) {
        this.visits = visits;
        this.recorder = recorder;
        this.drafts = drafts;
        this.clock = clock;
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
     * @param stored every field, if {@code all} was asked for or one that was sent is not saved; else none
     */
    record Outcome(boolean open, @Nullable Long millisLeft, List<Entry> stored) {}

    /** Each field comes as the four parameters of an {@link Entry}. */
    @PostMapping("/courses/{course}/attempts/{attempt}/drafts")
    @Admits(Audience.MEMBERS)
    void save(
            CourseAccess access,
            @PathVariable long attempt,
            @RequestParam MultiValueMap<String, String> form,
            HttpServletResponse response)
            throws IOException {
        Instant now = clock.instant();
        List<Draft> typed = read(form, now);
        boolean all = "true".equals(form.getFirst("all"));
        Outcome outcome = saveOfStudent(access, attempt, typed, all, now)
                .orElseGet(() -> saveAfterChecks(access, attempt, typed, all, now));
        // Spring would flush these few bytes, which has them sent in pieces, compressed, and the session read again.
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(outcome));
    }

    /**
     * The short way, which most requests of an exam take. It loads no assignment: a roster entry belongs to one
     * course, so the attempt's own row shows whether it is this student's.
     */
    private Optional<Outcome> saveOfStudent(
            CourseAccess access, long attempt, List<Draft> typed, boolean all, Instant now) {
        return access.isStaff()
                ? Optional.empty()
                : trySaving(
                        attempt,
                        locked -> Objects.equals(locked.rosterEntryId(), access.rosterEntryId()),
                        typed,
                        all,
                        now);
    }

    private Outcome saveAfterChecks(CourseAccess access, long attempt, List<Draft> typed, boolean all, Instant now) {
        visits.openOwn(access, attempt);
        return trySaving(attempt, locked -> true, typed, all, now)
                .orElseGet(() -> new Outcome(false, null, stored(attempt)));
    }

    private Optional<Outcome> trySaving(
            long attempt, Predicate<Attempt> mayWrite, List<Draft> typed, boolean all, Instant now) {
        try {
            AnswerRecorder.Saved saved = recorder.saveUnlessOutdated(attempt, mayWrite, typed, now);
            return Optional.of(new Outcome(
                    true,
                    AttemptVisit.millisLeft(saved.attempt(), now),
                    all || !saved.complete() ? stored(attempt) : List.of()));
        } catch (AttemptClosed closed) {
            return Optional.empty();
        }
    }

    private List<Entry> stored(long attempt) {
        return drafts.of(attempt).stream().map(Entry::of).toList();
    }

    private static List<Draft> read(MultiValueMap<String, String> form, Instant now) {
        List<String> tasks = form.getOrDefault("task", List.of());
        List<String> fields = form.getOrDefault("field", List.of());
        List<String> texts = form.getOrDefault("text", List.of());
        List<String> times = form.getOrDefault("at", List.of());
        boolean complete = Stream.of(fields, texts, times).allMatch(values -> values.size() == tasks.size());
        if (!complete || !Stream.concat(tasks.stream(), times.stream()).allMatch(NUMBER.asMatchPredicate())) {
            throw Refusal.badInput();
        }
        long latest = now.plus(LARGEST_LEAD).toEpochMilli();
        List<Draft> typed = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {

            typed.add(new Draft(
                    Long.parseLong(tasks.get(i)),
                    fields.get(i),
                    texts.get(i),
                    Instant.ofEpochMilli(Math.min(latest, Long.parseLong(times.get(i))))));
        }
        return typed;
    }
}
