package org.hyperstat.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The only source of chance in a draw. It is SplitMix64, written out here because an exercise code must name the same
 * exercise on every Java version.
 */
public final class Dice {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    public Dice(long seed) {
        state = seed;
    }

    /** Dice that also depend on a name, so that equal seeds of different families are unrelated. */
    public static Dice of(String name, long seed) {
        long mixed = new Dice(seed).next();
        for (int i = 0; i < name.length(); i++) {
            mixed = new Dice(mixed ^ name.charAt(i)).next();
        }
        return new Dice(mixed);
    }

    /** A whole number between the bounds, both included. */
    public int between(int low, int high) {
        return low + (int) Long.remainderUnsigned(next(), high - (long) low + 1);
    }

    /** One of low, low + step, … up to high, as the round decimal number that it is meant to be. */
    public double stepped(double low, double high, double step) {
        int steps = between(0, (int) Math.floor((high - low) / step + 1e-9));
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(steps))
                .add(BigDecimal.valueOf(low))
                .doubleValue();
    }

    public boolean chance(int percent) {
        return between(1, 100) <= percent;
    }

    public int sign() {
        return chance(50) ? 1 : -1;
    }

    public <T> T pick(List<T> options) {
        return options.get(between(0, options.size() - 1));
    }

    public double oneOf(double... options) {
        return options[between(0, options.length - 1)];
    }

    public <T> List<T> shuffled(List<T> items) {
        List<T> shuffled = new ArrayList<>(items);
        for (int i = shuffled.size() - 1; i > 0; i--) {
            Collections.swap(shuffled, i, between(0, i));
        }
        return shuffled;
    }

    long next() {
        state += GOLDEN_GAMMA;
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
