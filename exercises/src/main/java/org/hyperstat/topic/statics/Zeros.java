package org.hyperstat.topic.statics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Unit;

/** Finds values that vanish by accident, which make a poor exercise. */
public final class Zeros {
    private static final double SMALL = 0.02;

    private Zeros() {}

    /** A flaw for each of these steps whose key is zero, or tiny beside the others of its unit. */
    public static List<Flaw> among(List<NumberStep> steps) {
        Map<Unit, Double> largest = new HashMap<>();
        steps.forEach(step -> largest.merge(step.unit(), Math.abs(step.key()), Math::max));
        return steps.stream()
                .filter(step -> Math.abs(step.key()) <= SMALL * largest.getOrDefault(step.unit(), 0.0))
                .map(step -> new Flaw(Flaw.Kind.ACCIDENTAL_ZERO, Symbols.WORDS.text("flaw.zero", step.symbol())))
                .toList();
    }
}
