package org.hyperstat.app.paper.printing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.paper.series.PrintRun;
import org.hyperstat.app.platform.jobs.Workers;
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
class PrintQueue {
    /** A run that has not reported for this long counts as failed: its server has gone down. */
    private static final Duration SILENCE = Duration.ofMinutes(5);

    private static final Logger LOG = LoggerFactory.getLogger(PrintQueue.class);

    private final Workers workers;
    private final AssignmentPlans plans;
    private final SheetDealer dealer;
    private final PrintFreshness freshness;
    private final PrintJobs jobs;
    private final PaperSheets sheets;
    private final PaperFiles files;
    private final TransactionTemplate transaction;
    private final Clock clock;

    PrintQueue(
            Workers workers,
            AssignmentPlans plans,
            SheetDealer dealer,
            PrintFreshness freshness,
            PrintJobs jobs,
            PaperSheets sheets,
            PaperFiles files,
            TransactionTemplate transaction,
            Clock clock) {
        this.workers = workers;
        this.plans = plans;
        this.dealer = dealer;
        this.freshness = freshness;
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
            plans.lock(assignmentId);
            return isRunning(assignmentId) ? 0 : jobs.begin(assignmentId, order, clock.instant());
        }));
        if (run > 0) {
            Pulse pulse = new Pulse(assignmentId, run);
            try {
                Future<?> unused = workers.submit(
                        Workers.Queue.PRINTING,
                        pulse::report,
                        () -> run(assignmentId, run, order, markingAddress, pulse));
            } catch (RejectedExecutionException full) {
                jobs.report(assignmentId, run, PrintJob.Status.ended(PrintJob.State.FAILED, ""), clock.instant());
            }
        }
    }

    /** Takes all sheets back, so that the tasks can be changed again. False if one is marked, or a run is under way. */
    boolean discard(long assignmentId) {
        return Objects.requireNonNull(transaction.execute(status -> {
            plans.lock(assignmentId);
            if (sheets.countMarked(assignmentId) > 0 || isRunning(assignmentId)) {
                return false;
            }
            files.delete(assignmentId);
            sheets.delete(assignmentId);
            return true;
        }));
    }

    private void run(long assignmentId, int run, PrintOrder order, String markingAddress, Pulse pulse) {
        PrintJob.Status end;
        try {
            print(assignmentId, run, order, markingAddress, pulse);
            return;
        } catch (SheetDealer.Stopped stopped) {
            end = stopped.status;
        } catch (DocumentException fault) {
            end = PrintJob.Status.ended(PrintJob.State.FAILED, FailureRemark.write(fault.text()));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            LOG.error("Assignment {} could not be printed", assignmentId, failure);
            end = PrintJob.Status.ended(PrintJob.State.FAILED, "");
        }
        jobs.report(assignmentId, run, end, clock.instant());
    }

    private void print(long assignmentId, int run, PrintOrder order, String markingAddress, Pulse pulse)
            throws IOException {
        AssignmentPlan plan = plans.of(assignmentId);
        List<Selection> selections = selections(plan);
        SheetDealer.Dealt dealt = dealer.deal(plan, order, pulse);
        Path folder = Files.createTempDirectory("hyperstat");
        try {
            PrintRun.Outcome outcome = new PrintRun(dealt.exam(), order.worked(), number -> markingAddress + number)
                    .write(folder, dealt.meter(), (sheet, exercises) -> {});
            transaction.executeWithoutResult(status -> {
                AssignmentPlan now = plans.lock(assignmentId);
                boolean unchanged = now.tasks().equals(plan.tasks())
                        && now.rules().equals(plan.rules())
                        && selections(now).equals(selections);
                if (!unchanged
                        || !jobs.report(
                                assignmentId,
                                run,
                                PrintJob.Status.ended(PrintJob.State.DONE, outcome.missingCharacters()),
                                clock.instant())) {
                    throw new SheetDealer.Stopped(PrintJob.Status.ended(PrintJob.State.OUTDATED, ""));
                }
                dealer.store(plan, dealt);
                freshness.note(plan, dealt);
                store(assignmentId, run, folder);
            });
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** What an instructor has chosen among the variants of a task. */
    private record Selection(@Nullable Integer degree, Set<Integer> struck) {}

    private List<Selection> selections(AssignmentPlan plan) {
        return dealer.supplies(plan).stream()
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

    /** Reports the progress of a run, and ends it if the server is stopping or another run has taken its place. */
    private final class Pulse implements IntConsumer {
        private final long assignmentId;
        private final int run;
        private volatile int reported = -1;

        Pulse(long assignmentId, int run) {
            this.assignmentId = assignmentId;
            this.run = run;
        }

        @Override
        public void accept(int percent) {
            if (workers.isStopping()) {
                throw new SheetDealer.Stopped(PrintJob.Status.ended(PrintJob.State.FAILED, ""));
            }
            if (percent != reported) {
                reported = percent;
                if (!report()) {
                    throw new SheetDealer.Stopped(PrintJob.Status.ended(PrintJob.State.OUTDATED, ""));
                }
            }
        }

        boolean report() {
            return jobs.report(assignmentId, run, PrintJob.Status.running(Math.max(0, reported)), clock.instant());
        }
    }
}
