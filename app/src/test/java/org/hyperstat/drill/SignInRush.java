package org.hyperstat.drill;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hyperstat.db.attempts.Draft;

/** A crowd signs in at once, with passwords of the usual cost, while the hall saves at its usual rate. */
final class SignInRush {
    /** The hall's saves come from this many attempts, so that none waits for the lock of another. */
    private static final int MOST_DESKS = 200;

    private static final Duration BETWEEN_SAVES = Duration.ofSeconds(10);
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Hall hall;
    private final Supplier<String> sites;
    private final Tally tally;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private SignInRush(Hall hall, Supplier<String> sites, Tally tally) {
        this.hall = hall;
        this.sites = sites;
        this.tally = tally;
    }

    static String login(int number) {
        return "latecomer" + number + "@example.edu";
    }

    static void measure(Hall hall, int crowd, Supplier<String> sites, Tally tally)
            throws IOException, InterruptedException {
        SignInRush rush = new SignInRush(hall, sites, tally);
        try {
            rush.run(crowd, rush.seat());
        } finally {
            rush.threads.shutdown();
            rush.threads.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    private List<Desk> seat() throws IOException {
        List<Desk> desks = new ArrayList<>();
        for (Candidate candidate : hall.candidates().stream().limit(MOST_DESKS).toList()) {
            Browser browser = new Browser(sites);
            browser.signIn(candidate.login());
            Desk desk = new Desk(browser, hall, hall.spare(), candidate);
            desk.start();
            desks.add(desk);
        }
        return desks;
    }

    /** Each person has the form open already, and sends it at the same moment. */
    private void run(int crowd, List<Desk> desks) throws IOException, InterruptedException {
        List<Browser> browsers = new ArrayList<>();
        while (browsers.size() < crowd) {
            Browser browser = new Browser(sites, PATIENCE);
            browser.openSignIn();
            browsers.add(browser);
        }
        long begin = System.nanoTime();
        CompletableFuture<Void> all = CompletableFuture.allOf(IntStream.range(0, crowd)
                .mapToObj(number -> CompletableFuture.runAsync(
                        () -> time(
                                Action.SIGN_IN,
                                begin,
                                () -> browsers.get(number).sendSignIn(login(number))),
                        threads))
                .toArray(CompletableFuture<?>[]::new));
        long gap = BETWEEN_SAVES.toNanos() / hall.candidates().size();
        for (int sent = 0; !all.isDone(); sent++) {
            long due = begin + sent * gap;
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            Desk desk = desks.get(sent % desks.size());
            Draft typed = new Draft(hall.spare().tasks().get(0).id(), "note" + sent % 15, "12." + sent, Instant.now());
            threads.execute(() -> time(Action.RUSH_SAVE, due, () -> save(desk, typed)));
        }
    }

    private static void save(Desk desk, Draft typed) throws IOException {
        synchronized (desk) {
            desk.save(List.of(typed));
        }
    }

    private interface Request {
        void send() throws IOException;
    }

    private void time(Action action, long due, Request request) {
        try {
            request.send();
            tally.done(action, System.nanoTime() - due);
        } catch (IOException e) {
            tally.failed(action, e);
        }
    }
}
