package org.hyperstat.app.attempts;

import java.util.List;
import org.hyperstat.app.assignments.Deadlines;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Results;
import org.hyperstat.db.attempts.StepOverrides;
import org.hyperstat.db.attempts.Submissions;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Loads what {@link Scoring} needs, and keeps the stored results equal to what it gives. */
@Component
public class Grades {
    private final Schemes schemes;
    private final Attempts attempts;
    private final Submissions submissions;
    private final StepOverrides overrides;
    private final Extensions extensions;
    private final Results results;

    Grades(
            Schemes schemes,
            Attempts attempts,
            Submissions submissions,
            StepOverrides overrides,
            Extensions extensions,
            Results results) {
        this.schemes = schemes;
        this.attempts = attempts;
        this.submissions = submissions;
        this.overrides = overrides;
        this.extensions = extensions;
        this.results = results;
    }

    public Work workOf(Attempt attempt) {
        return new Work(
                attempt,
                attempts.problems(attempt.id()),
                submissions.of(attempt.id()),
                overrides.of(attempt.id()),
                extensionOf(attempt));
    }

    /** Scores the attempt again from what is stored now. It joins the caller's transaction, and locks the attempt. */
    @Transactional
    public GradeChange refresh(long attemptId) {
        Attempt attempt = attempts.lock(attemptId).orElseThrow(Refusal::notFound);
        storeAll(attempt);
        return new GradeChange(
                attemptId,
                attempt.points(),
                attempts.find(attemptId).orElseThrow().points());
    }

    /** Scores a hand-in, unless another request or node has. */
    @Transactional
    public void catchUp(long attemptId) {
        attempts.lock(attemptId).filter(Attempt::awaitsScoring).ifPresent(this::storeAll);
    }

    private void storeAll(Attempt locked) {
        Scheme scheme = schemes.of(locked.assignmentId());
        store(locked, scheme, scheme.tasks());
        results.noteScored(locked.id());
    }

    /** The caller holds the attempt's lock. */
    void store(Attempt attempt, Scheme scheme, List<Task> changed) {
        Scoring scoring = new Scoring(scheme, workOf(attempt));
        if (attempt.isTrial() || !scoring.hasPoints()) {
            return;
        }
        // The first results cover all tasks, so that voided steps count in those that were never touched.
        for (Task task : attempt.points() == null ? scheme.tasks() : changed) {
            TaskScore score = scoring.score(task);
            results.store(
                    attempt.id(),
                    task.id(),
                    score.points(),
                    score.steps().stream().map(StepScore::row).toList());
        }
        results.addUp(attempt.id());
    }

    Deadlines deadlinesOf(Attempt attempt, Scheme scheme) {
        Deadlines own = scheme.deadlines(extensionOf(attempt));
        return attempt.isTrial() ? own.withoutDates() : own;
    }

    private @Nullable Extension extensionOf(Attempt attempt) {
        Long entryId = attempt.rosterEntryId();
        return entryId == null
                ? null
                : extensions.find(attempt.assignmentId(), entryId).orElse(null);
    }
}
