package org.hyperstat.app.work.attempts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.exercise.Answers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/**
 * Gets ready for an exam while its students wait at the cover. It draws their problems, and for the first of them it also
 * writes the exam's pages and throws them away: Java loads and compiles code when it is first used, and without this it
 * would do so in the very seconds in which the hall starts. Nothing is stored or sent.
 */
@Component
class Rehearsal {
    /** Java optimises a method only after some thousand calls. */
    private static final int REHEARSALS = 2000;

    /** The database numbers attempts from 1. */
    private static final long NO_ATTEMPT = 0;

    private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

    private final AtomicInteger left = new AtomicInteger(REHEARSALS);
    private final ProblemIssuer issuer;
    private final TaskPages pages;
    private final ThymeleafViewResolver views;
    private final Clock clock;

    Rehearsal(ProblemIssuer issuer, TaskPages pages, ThymeleafViewResolver views, Clock clock) {
        this.issuer = issuer;
        this.pages = pages;
        this.views = views;
        this.clock = clock;
    }

    void prepare(AssignmentPlan exam, long entryId, HttpServletRequest request, HttpServletResponse response) {
        List<IssuedProblem> problems = issuer.drawAhead(exam, entryId);
        int turn = left.getAndUpdate(count -> Math.max(0, count - 1));
        if (turn == 0 || problems.isEmpty()) {
            return;
        }
        try {
            play(exam, problems, exam.tasks().get(turn % problems.size()), request, response);
        } catch (Exception e) {
            LOG.warn("The pages of assignment {} could not be rehearsed", exam.id(), e);
        }
    }

    private void play(
            AssignmentPlan exam,
            List<IssuedProblem> problems,
            Task task,
            HttpServletRequest request,
            HttpServletResponse response)
            throws Exception {
        AttemptVisit open = imaginedVisit(exam, AttemptStage.WORKING);
        StoredWork work = new StoredWork(open.attempt(), problems, List.of(), List.of(), null);
        TaskPage page = pages.working(open, work, task, Answers.NONE, "");
        discard(TaskPageController.PAGE, Map.of("visit", open, "page", page), request, response);
        discard(
                AttemptController.PAGE,
                Map.of("visit", open, "overview", pages.taskByTask(open, work)),
                request,
                response);

        AttemptVisit closed = imaginedVisit(exam, AttemptStage.HANDED_IN);
        Submission handIn =
                new Submission(Submission.Kind.HAND_IN, closed.now(), null, "", Map.of(task.id(), page.shown()));
        discard(
                AttemptController.PAGE,
                Map.of("visit", closed, "overview", TaskPages.receipt(closed, handIn)),
                request,
                response);
    }

    private AttemptVisit imaginedVisit(AssignmentPlan exam, AttemptStage stage) {
        Instant now = clock.instant();
        Deadlines deadlines = exam.deadlines(null);
        Instant handedIn = stage == AttemptStage.WORKING ? null : now;
        Attempt attempt = new Attempt(
                NO_ATTEMPT,
                exam.id(),
                null,
                null,
                now,
                now,
                deadlines.endOfWork(now, now),
                handedIn,
                false,
                false,
                false,
                null);
        return new AttemptVisit(exam, attempt, deadlines, stage, true, now);
    }

    /** The wrapper holds the body back until it is told to pass it on, which it never is. */
    private void discard(String view, Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        Objects.requireNonNull(views.resolveViewName(view, RequestContextUtils.getLocale(request)))
                .render(model, request, new ContentCachingResponseWrapper(response));
    }
}
