package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Slip;

/** Finds what explains a wrong number: the slips of its step, and those that can happen in any step. */
final class Diagnoses {
    /** Units and decimal marks shift a number this far at most; a greater shift would excuse invented numbers. */
    private static final int LARGEST_SHIFT = 4;

    private static final double COARSEST_ROUNDING = 0.2;

    static final String ROUNDING = "rounding";

    private Diagnoses() {}

    static Diagnosis of(Slip slip) {
        return new Diagnosis(slip.id(), slip.hint());
    }

    /** Every different explanation. {@code targets} are the key and what follows from the student's own answers. */
    static List<Diagnosis> explaining(
            Reading.Read typed, List<Double> targets, List<Slip> slips, Expectation expected) {
        List<Diagnosis> found = ofTheStep(slips);
        double value = typed.value();
        if (value == 0 || expected.isChoice()) {
            return found;
        }
        List<Double> sized =
                targets.stream().filter(target -> !expected.matches(0, target)).toList();
        if (sized.stream().anyMatch(target -> expected.matches(-value, target))) {
            found.add(general(Slip.SIGN));
        }
        if (!expected.isMeasured()) {
            return found;
        }
        if (typed.mayMeanThousands() && sized.stream().anyMatch(target -> expected.matches(1000 * value, target))) {
            found.add(general("thousands-separator"));
        } else if (sized.stream().anyMatch(target -> isShifted(value, target, expected))) {
            found.add(general("power-of-ten"));
        }
        if (sized.stream().anyMatch(target -> isRounded(value, target))) {
            found.add(general(ROUNDING));
        }
        return found;
    }

    /** A slip that may have been made in one place or everywhere is one explanation; the place is named if it is clear. */
    private static List<Diagnosis> ofTheStep(List<Slip> slips) {
        Map<String, Map<String, Slip>> byIdAndPlace = new LinkedHashMap<>();
        slips.stream()
                .filter(slip -> !slip.id().equals(Slip.SIGN))
                .forEach(slip -> byIdAndPlace
                        .computeIfAbsent(slip.id(), id -> new LinkedHashMap<>())
                        .putIfAbsent(slip.place(), slip));
        List<Diagnosis> found = new ArrayList<>();
        for (Map<String, Slip> byPlace : byIdAndPlace.values()) {
            Slip everywhere = byPlace.remove("");
            if (everywhere != null && byPlace.size() != 1) {
                found.add(of(everywhere));
            } else {
                byPlace.values().forEach(slip -> found.add(of(slip)));
            }
        }
        return found;
    }

    private static boolean isShifted(double value, double target, Expectation expected) {
        double shift = Math.rint(Math.log10(Math.abs(target / value)));
        return shift != 0
                && shift >= -LARGEST_SHIFT
                && shift <= LARGEST_SHIFT
                && expected.matches(value * Math.pow(10, shift), target);
    }

    /** Whether the value is the target, rounded or cut off after too few figures. */
    private static boolean isRounded(double value, double target) {
        BigDecimal typed = Range.decimal(value).stripTrailingZeros();
        return Math.abs(value / target - 1) <= COARSEST_ROUNDING
                && Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
                        .anyMatch(mode -> Range.decimal(target)
                                        .round(new MathContext(typed.precision(), mode))
                                        .compareTo(typed)
                                == 0);
    }

    private static Diagnosis general(String id) {
        return new Diagnosis(id, Grader.WORDS.text("diagnosis." + id));
    }
}
