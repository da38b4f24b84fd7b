package org.hyperstat.app.testing;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.hyperstat.app.platform.jobs.Workers;
import org.springframework.test.util.ReflectionTestUtils;

/** Occupies one worker until it is closed, as someone else's long job would. Pages show their progress at once meanwhile. */
public final class BusyWorker implements AutoCloseable {
    private static final String MOMENT = "moment";

    private final Workers workers;
    private final Workers.Queue queue;
    private final Object usualMoment;
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    public BusyWorker(Workers workers, Workers.Queue queue) {
        this.workers = workers;
        this.queue = queue;
        usualMoment = ReflectionTestUtils.getField(workers, MOMENT);
        ReflectionTestUtils.setField(workers, MOMENT, Duration.ZERO);
        Future<?> unused = workers.submit(queue, () -> {}, released::join);
    }

    /** Returns when the work that waited is done. */
    @Override
    public void close() {
        ReflectionTestUtils.setField(workers, MOMENT, usualMoment);
        released.complete(null);
        workers.await(workers.submit(queue, () -> {}, () -> {}), false);
    }
}
