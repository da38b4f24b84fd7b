package org.hyperstat.drill;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Kills a node three times, each under load: amid the starts, amid the saves, and amid the hand-ins. */
final class Kills {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private Kills() {}

    static void inflict(Node node, int students, Timetable timetable, Tally tally)
            throws IOException, InterruptedException {
        await(() -> 2 * tally.count(Action.START) >= students);
        restart(node, "amid the starts");
        await(() -> tally.count(Action.START) == students);
        int saves = tally.count(Action.SAVE);
        await(() -> tally.count(Action.SAVE) >= saves + 2 * students);
        TimeUnit.NANOSECONDS.sleep(timetable.middle() - System.nanoTime());
        restart(node, "amid the saves");
        timetable.releaseHandIns();
        TimeUnit.NANOSECONDS.sleep(timetable.handInOf(0) - System.nanoTime());
        await(() -> 2 * tally.count(Action.HAND_IN) >= students);
        restart(node, "amid the hand-ins");
    }

    private static void restart(Node node, String when) throws IOException, InterruptedException {
        node.kill();
        long killed = System.nanoTime();
        node.start();
        System.out.printf(Locale.ROOT, "Killed %s; back after %.1f s.%n", when, (System.nanoTime() - killed) / 1e9);
    }

    private static void await(BooleanSupplier condition) throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(limit)) {
                throw new IOException("the students have come to a stop");
            }
            Thread.sleep(5);
        }
    }
}
