package org.hyperstat.app.platform.jobs;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.jobs.Job;
import org.hyperstat.db.jobs.StoredJobs;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;
import tools.jackson.databind.json.JsonMapper;

/**
 * Does the heavy work of a form in the background. What was typed, the progress and the result are in the database, so
 * any node can show them, and a job that is cut off by a restart gives its form back.
 */
@Component
public class Jobs {
    /** A job that has not reported for this long has failed: its node has gone down. */
    static final Duration SILENCE = Duration.ofMinutes(1);

    private static final Duration LIFETIME = Duration.ofDays(1);

    /** In characters; far more than any page sends. */
    private static final int LONGEST_INPUT = 500_000;

    private final StoredJobs stored;
    private final Workers workers;
    private final Clock clock;
    private final Map<Order, Started> running = new ConcurrentHashMap<>();

    Jobs(StoredJobs stored, Workers workers, Clock clock) {
        this.stored = stored;
        this.workers = workers;
        this.clock = clock;
    }

    /**
     * What a form asks for.
     *
     * @param page the address in the course that shows the job when it is called with {@code ?job=ID}
     * @param input a record that can be written as JSON
     */
    public record Order(Workers.Queue queue, long courseId, String page, Object input) {}

    private record Started(long id, Future<?> end) {}

    /**
     * Starts the job, unless this node is already at the same order, and waits as {@link Workers#await} does.
     *
     * @param work reports its progress in percent, which may end it, and returns a result that can be written as JSON
     * @return the job as it stands then
     */
    public Job run(Order order, boolean showsProgress, Function<IntConsumer, ?> work) {
        running.values().removeIf(started -> started.end().isDone());
        Started started = running.computeIfAbsent(order, unused -> start(order, work));
        workers.await(started.end(), showsProgress);
        return find(order.courseId(), order.page(), started.id());
    }

    /** Refuses a job of another course or page, and one that is over a day old. */
    public Job find(long courseId, String page, long id) {
        stored.failIfSilentSince(id, clock.instant().minus(SILENCE));
        return stored.find(courseId, page, id).orElseThrow(() -> Refusal.notFound("job.gone"));
    }

    public static <T> T inputOf(Job job, Class<T> type) {
        return JsonMapper.shared().readValue(job.input(), type);
    }

    public static <T> T resultOf(Job job, Class<T> type) {
        return JsonMapper.shared().readValue(job.result(), type);
    }

    /** The page with a progress bar under the message {@code heading}. It loads itself again until the work has ended. */
    public static String progressPage(String heading, int percent, Model model) {
        model.addAttribute("heading", heading).addAttribute("percent", percent);
        return "jobs/progress";
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetOldJobs() {
        stored.removeSilentSince(clock.instant().minus(LIFETIME));
    }

    private Started start(Order order, Function<IntConsumer, ?> work) {
        String input = JsonMapper.shared().writeValueAsString(order.input());
        if (input.length() > LONGEST_INPUT) {
            throw Refusal.badInput();
        }
        long id = stored.add(order.courseId(), order.page(), input, clock.instant());
        Progress progress = new Progress(id);
        try {
            return new Started(id, workers.submit(order.queue(), progress::report, () -> perform(id, progress, work)));
        } catch (RejectedExecutionException full) {
            stored.end(id, Job.State.FAILED, "");
            return new Started(id, CompletableFuture.completedFuture(id));
        }
    }

    private void perform(long id, Progress progress, Function<IntConsumer, ?> work) {
        try {
            progress.accept(0);
            stored.end(id, Job.State.DONE, JsonMapper.shared().writeValueAsString(work.apply(progress)));
        } catch (CancellationException stopped) {
            // No fault for the log.
        } finally {
            // This changes nothing if it is done.
            stored.end(id, Job.State.FAILED, "");
        }
    }

    /** Stores the progress, and ends the work if the server is stopping or the job has been given up. */
    private final class Progress implements IntConsumer {
        private static final int STEP = 5;

        private final long id;
        private volatile int percent = -STEP;

        Progress(long id) {
            this.id = id;
        }

        @Override
        public void accept(int reached) {
            if (workers.isStopping()) {
                throw new CancellationException();
            }
            if (reached >= percent + STEP) {
                percent = reached;
                if (!report()) {
                    throw new CancellationException();
                }
            }
        }

        boolean report() {
            return stored.report(id, Math.max(0, percent), clock.instant());
        }
    }
}
