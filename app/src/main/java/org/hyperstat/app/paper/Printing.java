package org.hyperstat.app.paper;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.exam.PrintRun;
import org.hyperstat.db.paper.PaperFiles;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintJobs;
import org.hyperstat.db.paper.PrintOrder;
import org.hyperstat.document.DocumentException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/**
 * Prints in the background. How far a run is stands in the database, so any node can tell. Its sheets and files are stored
 * together at its end, so one that fails or is cut off leaves everything as it was.
 */
@Component
class Printing {
    /** A run that has been silent for so long went down with its server. */
    private static final Duration SILENCE = Duration.ofMinutes(5);

    private static final Logger LOG = LoggerFactory.getLogger(Printing.class);

    /** One at a time, since a run takes all cores and students may be working. */
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    private final Map<Long, Integer> queued = new ConcurrentHashMap<>();
    private final Schemes schemes;
    private final Dealer dealer;
    private final PrintJobs jobs;
    private final PaperSheets sheets;
    private final PaperFiles files;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Printing(
            Schemes schemes,
            Dealer dealer,
            PrintJobs jobs,
            PaperSheets sheets,
            PaperFiles files,
            TransactionTemplate transaction,
            Clock clock) {
        this.schemes = schemes;
        this.dealer = dealer;
        this.jobs = jobs;
        this.sheets = sheets;
        this.files = files;
        this.transaction = transaction;
        this.clock = clock;
    }

    Optional<PrintJob> job(long assignmentId) {
        return jobs.find(assignmentId)
                .map(job -> job.status().state() == PrintJob.State.RUNNING
                                && job.aliveAt().plus(SILENCE).isBefore(clock.instant())
                        ? new PrintJob(
                                job.order(), job.run(), PrintJob.Status.ended(PrintJob.State.FAILED, ""), job.aliveAt())
                        : job);
    }

    boolean isRunning(long assignmentId) {
        return job(assignmentId)
                .filter(job -> job.status().state() == PrintJob.State.RUNNING)
                .isPresent();
    }

    /**
     * Does nothing while a run is under way, as after a double click.
     *
     * @param markingAddress a sheet's number is added to it for the QR code
     */
    void start(long assignmentId, PrintOrder order, String markingAddress) {
        int run = Objects.requireNonNull(transaction.execute(status -> {
            schemes.lock(assignmentId);
            return isRunning(assignmentId) ? 0 : jobs.begin(assignmentId, order, clock.instant());
        }));
        if (run > 0) {
            queued.put(assignmentId, run);
            worker.execute(() -> run(assignmentId, run, order, markingAddress));
        }
    }

    /** Takes all sheets back, so that the tasks can be changed again. False if one is marked, or a run is under way. */
    boolean discard(long assignmentId) {
        return Objects.requireNonNull(transaction.execute(status -> {
            schemes.lock(assignmentId);
            if (sheets.countMarked(assignmentId) > 0 || isRunning(assignmentId)) {
                return false;
            }
            files.delete(assignmentId);
            sheets.delete(assignmentId);
            return true;
        }));
    }

    @PreDestroy
    void stop() throws InterruptedException {
        worker.shutdownNow();
        worker.awaitTermination(10, TimeUnit.SECONDS);
    }

    private void run(long assignmentId, int run, PrintOrder order, String markingAddress) {
        queued.remove(assignmentId, run);
        PrintJob.Status end;
        try {
            print(assignmentId, run, order, markingAddress);
            return;
        } catch (Dealer.Stopped stopped) {
            end = stopped.status;
        } catch (DocumentException fault) {
            end = PrintJob.Status.ended(PrintJob.State.FAILED, String.valueOf(fault.getMessage()));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            LOG.error("Assignment {} could not be printed", assignmentId, failure);
            end = PrintJob.Status.ended(PrintJob.State.FAILED, "");
        }
        jobs.report(assignmentId, run, end, clock.instant());
    }

    private void print(long assignmentId, int run, PrintOrder order, String markingAddress) throws IOException {
        Scheme scheme = schemes.of(assignmentId);
        List<Selection> selections = selections(scheme);
        Dealer.Dealt dealt = dealer.deal(scheme, order, new Pulse(assignmentId, run));
        Path folder = Files.createTempDirectory("hyperstat");
        try {
            PrintRun.Outcome outcome = new PrintRun(dealt.exam(), order.worked(), number -> markingAddress + number)
                    .write(folder, dealt.meter(), (sheet, exercises) -> {});
            transaction.executeWithoutResult(status -> {
                Scheme now = schemes.lock(assignmentId);
                boolean unchanged = now.tasks().equals(scheme.tasks())
                        && now.rules().equals(scheme.rules())
                        && selections(now).equals(selections);
                if (!unchanged
                        || !jobs.report(
                                assignmentId,
                                run,
                                PrintJob.Status.ended(PrintJob.State.DONE, outcome.missingCharacters()),
                                clock.instant())) {
                    throw new Dealer.Stopped(PrintJob.Status.ended(PrintJob.State.OUTDATED, ""));
                }
                dealt.exam().sheets().stream()
                        .skip(dealt.issued())
                        .forEach(sheet -> sheets.add(assignmentId, scheme.tasks(), sheet));
                store(assignmentId, run, folder);
            });
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** What an instructor has chosen among the variants of a task. */
    private record Selection(@Nullable Integer degree, Set<Integer> struck) {}

    private List<Selection> selections(Scheme scheme) {
        return dealer.supplies(scheme).stream()
                .map(supply -> new Selection(supply.degree(), supply.struck()))
                .toList();
    }

    private void store(long assignmentId, int run, Path folder) {
        files.delete(assignmentId);
        for (String name : PrintRun.FILES) {
            try (InputStream content = Files.newInputStream(folder.resolve(name))) {
                files.add(assignmentId, run, name, content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Reports each new percent, and with it that the runs which wait behind this one are still to come. */
    private final class Pulse implements IntConsumer {
        private final long assignmentId;
        private final int run;
        private int reported = -1;

        Pulse(long assignmentId, int run) {
            this.assignmentId = assignmentId;
            this.run = run;
        }

        @Override
        public void accept(int percent) {
            if (Thread.interrupted()) {
                throw new Dealer.Stopped(PrintJob.Status.ended(PrintJob.State.FAILED, ""));
            }
            if (percent != reported) {
                reported = percent;
                if (!jobs.report(assignmentId, run, PrintJob.Status.running(percent), clock.instant())) {
                    throw new Dealer.Stopped(PrintJob.Status.ended(PrintJob.State.OUTDATED, ""));
                }
                queued.forEach(
                        (waiting, itsRun) -> jobs.report(waiting, itsRun, PrintJob.Status.running(0), clock.instant()));
            }
        }
    }
}
