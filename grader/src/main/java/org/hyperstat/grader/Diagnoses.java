package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;

/** Finds what explains a wrong number: the slips of its step, and those that can happen in any step. */
final class Diagnoses {
    /** Units and decimal marks shift a number this far at most; a greater shift would excuse invented numbers. */
    private static final int LARGEST_SHIFT = 4;

    private static final double COARSEST_ROUNDING = 0.2;

    static final String ROUNDING = "rounding";
    static final String POWER_OF_TEN = "power-of-ten";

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
            found.add(general(POWER_OF_TEN));
        }
        if (sized.stream().anyMatch(target -> isRounded(value, target))) {
            found.add(general(ROUNDING));
        }
        return found;
    }

    /**
     * The explanations that are unlikely to fit by accident. Among many typical slips one is often within tolerance of
     * any number, so a slip must fit the more closely the more others lead to a number nearby.
     */
    static List<Diagnosis> beatingChance(
            Reading.Read typed,
            List<Double> targets,
            List<Slip> slips,
            Expectation expected,
            ToDoubleFunction<Rule> result) {
        double value = typed.value();
        if (!expected.isMeasured() || value == 0) {
            return explaining(typed, targets, slips, expected);
        }
        double key = expected.value().key();
        long rivals = slips.isEmpty()
                ? 0
                : Chance.rivals(
                        value,
                        key,
                        expected.value().slips().get().stream()
                                .map(slip -> result.applyAsDouble(slip.result()))
                                .toList());
        List<Slip> close = slips.stream()
                .filter(slip ->
                        rivals * Chance.ofDistance(value, result.applyAsDouble(slip.result()), key) <= Chance.BELIEVED)
                .toList();
        return explaining(typed, targets, close, expected).stream()
                .filter(found -> !found.id().equals(ROUNDING)
                        || targets.stream().anyMatch(target -> isPlainlyRounded(value, target)))
                .toList();
    }

    /** A short number is often the exact result of a mistake. It looks rounded only beside a target that is not short. */
    private static boolean isPlainlyRounded(double value, double target) {
        int figures = Range.decimal(value).stripTrailingZeros().precision();
        boolean isLong = Range.decimal(target)
                        .round(new MathContext(8))
                        .stripTrailingZeros()
                        .precision()
                > 4;
        return isRounded(value, target, RoundingMode.HALF_UP) && (figures > 1 || (isLong && Math.abs(value) < 10));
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
        return isRounded(value, target, RoundingMode.HALF_UP) || isRounded(value, target, RoundingMode.DOWN);
    }

    private static boolean isRounded(double value, double target, RoundingMode mode) {
        if (!(Math.abs(value / target - 1) <= COARSEST_ROUNDING)) {
            return false;
        }
        BigDecimal typed = Range.decimal(value).stripTrailingZeros();
        return Range.decimal(target)
                        .round(new MathContext(typed.precision(), mode))
                        .compareTo(typed)
                == 0;
    }

    private static Diagnosis general(String id) {
        return new Diagnosis(id, Grader.WORDS.text("diagnosis." + id));
    }
}
