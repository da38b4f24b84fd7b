package org.hyperstat.exercise;

/** A size in N, m and s. Cycles count as a dimension, so that Hz is never taken for a circular frequency. */
record Measure(double size, int force, int length, int time, int cycles) {
    static final Measure ONE = new Measure(1, 0, 0, 0, 0);

    Measure times(Measure other, int power) {
        return new Measure(
                size * Math.pow(other.size, power),
                force + power * other.force,
                length + power * other.length,
                time + power * other.time,
                cycles + power * other.cycles);
    }

    Measure scaled(double factor) {
        return new Measure(size * factor, force, length, time, cycles);
    }

    boolean isNumber() {
        return force == 0 && length == 0 && time == 0 && cycles == 0;
    }
}
