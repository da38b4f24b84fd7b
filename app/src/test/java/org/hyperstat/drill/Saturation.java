package org.hyperstat.drill;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.hyperstat.db.attempts.Draft;

/** Saves and bare inserts per second, when each client sends its next as soon as the last is answered. */
record Saturation(long saves, long bareInserts) {
    private static final int CLIENTS = 16;
    private static final int ROUNDS = 4;

    /** The two take turns, so that both meet the same machine. The first turn of each warms up. */
    static Saturation measure(Hall hall, Supplier<String> sites, Duration turn)
            throws IOException, InterruptedException, ExecutionException {
        List<Callable<Integer>> saving = new ArrayList<>();
        List<Callable<Integer>> inserting = new ArrayList<>();
        for (Candidate candidate : hall.candidates().stream().limit(CLIENTS).toList()) {
            Browser browser = new Browser(sites);
            browser.signIn(candidate.login());
            Desk desk = new Desk(browser, hall, hall.spare(), candidate);
            desk.start();
            long task = hall.spare().tasks().get(0).id();
            saving.add(repeating(
                    turn,
                    sent -> desk.save(List.of(new Draft(task, "note" + sent % 15, "12." + sent, Instant.now())))));
            inserting.add(repeating(turn, sent -> browser.post(BareInsert.PATH, List.of("text", "12." + sent))));
        }
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            long saves = 0;
            long inserts = 0;
            for (int round = 0; round <= ROUNDS; round++) {
                int weight = round == 0 ? 0 : 1;
                inserts += weight * sum(threads.invokeAll(inserting));
                saves += weight * sum(threads.invokeAll(saving));
            }
            return new Saturation(
                    saves * 1000 / (ROUNDS * turn.toMillis()), inserts * 1000 / (ROUNDS * turn.toMillis()));
        } finally {
            threads.shutdownNow();
        }
    }

    private interface Request {
        void send(int sentBefore) throws IOException;
    }

    private static Callable<Integer> repeating(Duration turn, Request request) {
        return () -> {
            int sent = 0;
            for (long end = System.nanoTime() + turn.toNanos(); System.nanoTime() < end; sent++) {
                request.send(sent);
            }
            return sent;
        };
    }

    private static long sum(List<Future<Integer>> counts) throws InterruptedException, ExecutionException {
        long sum = 0;
        for (Future<Integer> count : counts) {
            sum += count.get();
        }
        return sum;
    }
}
