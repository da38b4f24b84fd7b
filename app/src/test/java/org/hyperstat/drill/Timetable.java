package org.hyperstat.drill;

import java.util.concurrent.TimeUnit;

/** When the students do what, in {@link System#nanoTime}. From 90 s on, a longer exam only has a longer middle. */
final class Timetable {
    private static final long SECOND = 1_000_000_000L;

    private final long begin = System.nanoTime();
    private final int students;
    private final long length;
    private volatile long handInsBegin;

    Timetable(int students, int seconds) {
        this.students = students;
        length = seconds * SECOND;
        handInsBegin = begin + length - handInWindow();
    }

    long startOf(int student) {
        return begin + Math.min(60 * SECOND, length * 2 / 3) * student / students;
    }

    long betweenSaves() {
        return Math.min(10 * SECOND, length / 9);
    }

    /** In another order than they started, so that the last to start are not also the last to end. */
    long handInOf(int student) {
        return handInsBegin + (long) (handInWindow() * (student * 0.6180339887 % 1));
    }

    /** Until {@link #releaseHandIns}, so that a short exam does not end while its server is being restarted. */
    void holdHandIns() {
        handInsBegin = begin + TimeUnit.DAYS.toNanos(1);
    }

    void releaseHandIns() {
        handInsBegin = Math.max(begin + length - handInWindow(), System.nanoTime() + betweenSaves());
    }

    long middle() {
        return begin + length / 2;
    }

    private long handInWindow() {
        return Math.min(30 * SECOND, length / 3);
    }
}
