package org.hyperstat.app.work.attempts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.SaveTimes;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.Reading;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Saves and checks the answers of an open attempt. Each call locks the attempt, so limits hold across requests and
 * nodes. Each throws {@link AttemptClosed} if it is too late.
 */
@Component
@Transactional
public class AnswerRecorder {
    /** The most fields that a student can store for one task. A family's form has up to 200, the largest template's some 1,700. */
    static final int MAX_FIELDS = 2000;

    /** The limit even where tries are unlimited, since each page plays all checks of its task through again. */
    static final int MAX_CHECKS = 200;

    private static final Pattern FIELD = Pattern.compile("[\\p{L}\\d][\\p{L}\\w.]{0,63}");

    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final Drafts drafts;
    private final Submissions submissions;
    private final ScoreKeeper scoreKeeper;

    AnswerRecorder(
            AssignmentPlans plans, Attempts attempts, Drafts drafts, Submissions submissions, ScoreKeeper scoreKeeper) {
        this.plans = plans;
        this.attempts = attempts;
        this.drafts = drafts;
        this.submissions = submissions;
        this.scoreKeeper = scoreKeeper;
    }

    /** Saves these fields of a task as typed now. The others stay as they are. */
    public void save(long attemptId, long taskId, Answers typed, Instant now) {
        write(lockOpen(attemptId, now), Draft.ofAll(taskId, typed.fields(), now), now, (stored, incoming) -> true);
    }

    /**
     * Saves each field unless something was typed there later, as when a tab comes back online.
     *
     * @param mayWrite says of the locked attempt whether it is the sender's; if not, it counts as closed
     */
    Saved saveUnlessOutdated(long attemptId, Predicate<Attempt> mayWrite, List<Draft> typed, Instant now) {
        // A request without fields only asks for the time left. It takes no lock, which H2 would treat as a write.
        Attempt attempt = (typed.isEmpty() ? attempts.find(attemptId) : attempts.lock(attemptId))
                .filter(mayWrite)
                .filter(locked -> isOpen(locked, now))
                .orElseThrow(AttemptClosed::new);
        return new Saved(attempt, write(attempt, typed, now, (stored, incoming) -> !incoming.isBefore(stored)));
    }

    /** @param complete false if a later text stays in place of one that was sent */
    record Saved(Attempt attempt, boolean complete) {}

    /** Has the saved answers of a homework task marked. */
    public void check(long attemptId, long taskId, Instant now) {
        submit(attemptId, taskId, Submission.Kind.CHECK, null, now);
    }

    /** Gives up choosing the primary system of that step, for good. */
    public void askForModel(long attemptId, long taskId, String step, Instant now) {
        submit(attemptId, taskId, Submission.Kind.MODEL, step, now);
    }

    /** Whether every text was written. {@code replaces} gets the times of the stored text and the new one. */
    private boolean write(Attempt attempt, List<Draft> typed, Instant now, BiPredicate<Instant, Instant> replaces) {
        long attemptId = attempt.id();
        Instant savedAt = HandIns.notAfterDeadline(attempt, now);
        Map<Long, Map<String, Instant>> tasks = new HashMap<>();
        List<Draft> added = new ArrayList<>();
        List<Draft> changed = new ArrayList<>();
        for (Draft draft : typed) {
            if (draft.typed().length() > Reading.MAX_LENGTH) {
                throw Refusal.badInput("attempt.refused.long", Reading.MAX_LENGTH);
            }
            Map<String, Instant> stored = tasks.computeIfAbsent(
                    draft.taskId(), task -> drafts.timesOf(attemptId, task).orElseThrow(Refusal::notFound));
            Instant before = stored.get(draft.field());
            if (before == null) {
                requireRoom(draft, stored.size());
                added.add(draft.withSavedAt(savedAt));
            } else if (replaces.test(before, draft.typedAt())) {
                changed.add(draft.withSavedAt(savedAt));
            } else {
                continue;
            }
            stored.put(draft.field(), draft.typedAt());
        }
        drafts.add(attemptId, added);
        changed.forEach(draft -> drafts.replace(attemptId, draft));
        return added.size() + changed.size() == typed.size();
    }

    private static void requireRoom(Draft draft, int fieldsOfTask) {
        if (fieldsOfTask >= MAX_FIELDS || !FIELD.matcher(draft.field()).matches()) {
            throw Refusal.badInput();
        }
    }

    private void submit(long attemptId, long taskId, Submission.Kind kind, @Nullable String step, Instant now) {
        Attempt attempt = lockOpen(attemptId, now);
        AssignmentPlan plan = plans.of(attempt.assignmentId());
        Task task = plan.task(taskId).orElseThrow(Refusal::notFound);
        StoredWork work = scoreKeeper.workOf(attempt);
        List<Draft> saved = drafts.of(attemptId);
        Answers typed = StoredAnswers.ofDrafts(saved, taskId);
        if (step == null
                ? !isNewCheck(plan, work, task, typed)
                : !new AttemptScorer(plan, work).progress(task).offersModel(step)) {
            return;
        }
        submissions.append(
                attemptId,
                new Submission(
                        kind,
                        HandIns.notAfterDeadline(attempt, now),
                        step,
                        null,
                        Map.of(taskId, StoredAnswers.write(typed)),
                        Map.of(taskId, SaveTimes.ofDrafts(saved, taskId))));
        scoreKeeper.store(attempt, plan, List.of(task));
    }

    /** The same answers a second time, as from a double click, are no new check. */
    private static boolean isNewCheck(AssignmentPlan plan, StoredWork work, Task task, Answers typed) {
        if (!plan.assignment().isHomework()) {
            throw Refusal.forbidden();
        }
        List<Submission> earlier = work.submissionsOf(task);
        if (earlier.size() >= MAX_CHECKS) {
            throw Refusal.conflict("attempt.refused.checks", MAX_CHECKS);
        }
        if (earlier.isEmpty()) {
            return !typed.fields().isEmpty();
        }
        Submission last = earlier.get(earlier.size() - 1);
        return last.kind() != Submission.Kind.CHECK
                || !StoredWork.answers(last, task).equals(typed);
    }

    private Attempt lockOpen(long attemptId, Instant now) {
        return attempts.lock(attemptId).filter(attempt -> isOpen(attempt, now)).orElseThrow(AttemptClosed::new);
    }

    private static boolean isOpen(Attempt attempt, Instant now) {
        return attempt.isOpen() && !HandIns.isOverdue(attempt, now);
    }
}
