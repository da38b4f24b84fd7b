package org.hyperstat.drill;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.hyperstat.db.attempts.Draft;

/** One student's exam in time. Like the page's script, it has one request under way at once and repeats what fails. */
final class Sitting {
    private final Candidate candidate;
    private final Desk desk;
    private final Timetable timetable;
    private final Tally tally;
    private final ScheduledExecutorService threads;
    private final List<List<Draft>> acknowledged = new ArrayList<>();
    private final CompletableFuture<String> receipt = new CompletableFuture<>();
    private String code;

    Sitting(Candidate candidate, Desk desk, Timetable timetable, Tally tally, ScheduledExecutorService threads) {
        this.candidate = candidate;
        this.desk = desk;
        this.timetable = timetable;
        this.tally = tally;
        this.threads = threads;
    }

    private interface Request {
        void send() throws IOException;
    }

    void begin() {
        at(timetable.startOf(candidate.number()), Action.START, desk::start, () -> afterLoad(this::goOn));
    }

    Candidate candidate() {
        return candidate;
    }

    /** The fields of each save that the server said it had stored. */
    List<List<Draft>> acknowledged() {
        return acknowledged;
    }

    CompletableFuture<String> receipt() {
        return receipt;
    }

    private void afterLoad(Runnable then) {
        at(System.nanoTime(), Action.SAVE, () -> desk.save(List.of()), then);
    }

    private void goOn() {
        long due = System.nanoTime() + timetable.betweenSaves();
        long last = timetable.handInOf(candidate.number()) - timetable.betweenSaves() / 5;
        if (due >= last) {
            at(Math.max(last, System.nanoTime()), Action.TURN, desk::review, () -> afterLoad(this::handIn));
        } else if (desk.isTaskDone() && desk.hasNextTask()) {
            at(System.nanoTime(), Action.TURN, desk::nextTask, () -> afterLoad(this::goOn));
        } else {
            List<Draft> typed = desk.type();
            at(due, Action.SAVE, () -> desk.save(typed), () -> {
                acknowledged.add(typed);
                goOn();
            });
        }
    }

    private void handIn() {
        long due = Math.max(timetable.handInOf(candidate.number()), System.nanoTime());
        at(due, Action.HAND_IN, () -> code = desk.handIn(), () -> receipt.complete(code));
    }

    private void at(long due, Action action, Request request, Runnable then) {
        ScheduledFuture<?> unused =
                threads.schedule(() -> run(due, action, request, then), due - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    private void run(long due, Action action, Request request, Runnable then) {
        try {
            request.send();
            tally.done(action, System.nanoTime() - due);
            then.run();
        } catch (IOException e) {
            tally.failed(action, e);
            double pause = 0.3
                    * timetable.betweenSaves()
                    * (0.5 + ThreadLocalRandom.current().nextDouble());
            at(System.nanoTime() + (long) pause, action, request, then);
        } catch (RuntimeException e) {
            receipt.completeExceptionally(e);
        }
    }
}
