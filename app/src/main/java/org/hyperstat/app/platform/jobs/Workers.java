package org.hyperstat.app.platform.jobs;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * The threads of this node that work in the background: one for each kind of work, so that a long print run holds up no
 * regrade. They are never interrupted, which would close H2's file; work asks {@link #isStopping} instead.
 */
@Component
@DependsOn("dataSource")
public class Workers {
    private static final int MOST_WAITING = 50;
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);

    /** A kind of work. */
    public enum Queue {
        PRINTING,
        REGRADES,
        TEMPLATES
    }

    private final Map<Queue, ExecutorService> threads =
            Arrays.stream(Queue.values()).collect(Collectors.toMap(Function.identity(), Workers::threadFor));
    private final Set<Runnable> heartbeats = ConcurrentHashMap.newKeySet();
    private final Duration moment;
    private volatile boolean stopping;

    /** @param moment how long a request waits for work before it shows the progress instead */
    Workers(@Value("${hyperstat.jobs.moment:3s}") Duration moment) {
        this.moment = moment;
    }

    /**
     * Does the work in its turn, and logs it if it fails.
     *
     * @param heartbeat is run every few seconds while the work waits or runs, to tell other nodes that it is alive
     * @throws RejectedExecutionException if too much is waiting
     */
    public Future<?> submit(Queue queue, Runnable heartbeat, Runnable work) {
        CompletableFuture<Queue> ended = new CompletableFuture<>();
        heartbeats.add(heartbeat);
        try {
            Objects.requireNonNull(threads.get(queue)).execute(() -> {
                try {
                    work.run();
                } catch (RuntimeException | OutOfMemoryError failure) {
                    LOG.error("Work in the queue {} failed", queue, failure);
                } finally {
                    heartbeats.remove(heartbeat);
                    ended.complete(queue);
                }
            });
        } catch (RejectedExecutionException full) {
            heartbeats.remove(heartbeat);
            throw full;
        }
        return ended;
    }

    /** Whether the server is shutting down. Work should then end soon. */
    public boolean isStopping() {
        return stopping;
    }

    /** Returns when the work has ended, or after a moment if the caller can show its progress. */
    public void await(Future<?> work, boolean showsProgress) {
        try {
            work.get(showsProgress ? moment.toMillis() : Long.MAX_VALUE, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            // The caller reads in the database how the work stands.
        }
    }

    @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.SECONDS)
    void beat() {
        try {
            heartbeats.forEach(Runnable::run);
        } catch (DataAccessException outage) {
            // Requests report an outage, and the next beat tries again.
        }
    }

    /** This comes before the server waits for the requests in flight, some of which may be waiting for work. */
    @EventListener(ContextClosedEvent.class)
    void beginToStop() {
        stopping = true;
    }

    @PreDestroy
    void stop() throws InterruptedException {
        threads.values().forEach(ExecutorService::shutdown);
        for (ExecutorService thread : threads.values()) {
            thread.awaitTermination(10, TimeUnit.SECONDS);
        }
    }

    private static ExecutorService threadFor(Queue queue) {
        CustomizableThreadFactory names = new CustomizableThreadFactory(queue + "-");
        names.setDaemon(true);
        return new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING), names);
    }
}
