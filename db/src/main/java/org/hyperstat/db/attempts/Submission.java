package org.hyperstat.db.attempts;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers that were put forward to be marked.
 *
 * @param step for {@link Kind#MODEL}, the choice of redundants that was given up
 * @param receipt for a hand-in, the code that the student was given
 * @param answers by task id, a JSON object of all fields exactly as typed
 * @param saveTimes by task id, a JSON object that tells when each field was saved; empty where nothing can be late
 */
public record Submission(
        Kind kind,
        Instant madeAt,
        @Nullable String step,
        @Nullable String receipt,
        Map<Long, String> answers,
        Map<Long, String> saveTimes) {
    public Submission {
        answers = Map.copyOf(answers);
        saveTimes = Map.copyOf(saveTimes);
    }

    public Submission(
            Kind kind, Instant madeAt, @Nullable String step, @Nullable String receipt, Map<Long, String> answers) {
        this(kind, madeAt, step, receipt, answers, Map.of());
    }

    public enum Kind {
        /** Asks for the marks of one task. */
        CHECK,
        /** Asks for the model primary system of one task. */
        MODEL,
        /** The student hands in all tasks. */
        HAND_IN,
        /** The saved answers of all tasks are handed in because the time is up. */
        TIME_UP,

        /** Staff have undone the {@link #TIME_UP} before it. Its points stay, but it has cost no tries. */
        TAKEN_BACK,
        /** Staff enter all tasks from paper. It takes the place of everything before it, and is never late. */
        TRANSCRIPT;

        public boolean handsIn() {
            return this == HAND_IN || this == TIME_UP || this == TRANSCRIPT;
        }
    }
}
