package org.hyperstat.grader;

import java.util.function.Predicate;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;

/** What one field should hold, and what can be said of a value beside it. */
record Expectation(Value value, Step.Kind kind, Rules.InForce rules, double largestLike, boolean positive) {
    /** A wrong value further off than this factor was not calculated, unless a slip explains it. */
    private static final double PLAUSIBLE_FACTOR = 10;

    private static final double NEAR_THE_BOUND = 1e-6;

    static Expectation of(NumberStep step, Rules.InForce rules, double largestLike) {
        return new Expectation(step.value(), step.kind(), rules, largestLike, step.positive());
    }

    static Expectation of(ChoiceStep step, Rules.InForce rules) {
        return new Expectation(step.value(), step.kind(), rules, 0, false);
    }

    Expectation with(Value other) {
        return new Expectation(other, kind, rules, largestLike, positive);
    }

    /** By how much rounding can move the value when it is worked out from these answers; 0 if the tolerance makes no allowance. */
    double roundingBand(Rule.Known own, Predicate<String> written) {
        return rules.makesAllowances() ? RoundingBand.of(value, own, written) : 0;
    }

    boolean isMeasured() {
        return kind.isMeasured();
    }

    boolean isChoice() {
        return switch (kind) {
            case CHOICE, REDUNDANTS -> true;
            case INTEGER, NUMBER, DIAGRAM -> false;
        };
    }

    boolean matches(double typed, double target) {
        if (!Double.isFinite(target) || !Double.isFinite(typed)) {
            return false;
        }
        // Decimal arithmetic is slow, and matters only at the very bound.
        if (rules.tolerance() instanceof Tolerance.Default usual) {
            double margins = Math.abs(typed - target) / usual.roughMargin(target, largestLike);
            if (Math.abs(margins - 1) > NEAR_THE_BOUND) {
                return margins < 1;
            }
        }
        return rules.around(target, largestLike).contains(typed);
    }

    /**
     * Whether a matching value is evidence of the slip that leads to {@code slipped}. Leaving out the only term gives zero,
     * as does doing nothing; so a value that passes for zero must have the slip's own figures.
     */
    boolean showsTheWork(double typed, double slipped) {
        return !isMeasured()
                || !matches(typed, 0)
                || (typed != 0 && new Tolerance.Default().around(slipped, 0).contains(typed));
    }

    boolean isPossible(double typed) {
        return !positive || typed > 0;
    }

    boolean isOfTheSizeOf(double typed, double target) {
        if (isChoice() || (kind.isCount() && Math.abs(typed - target) <= 1)) {
            return true;
        }
        if (target == 0) {
            // Nothing is a multiple of zero, so the like values give the size.
            return largestLike == 0 || Math.abs(typed) <= PLAUSIBLE_FACTOR * largestLike;
        }
        double ratio = Math.abs(typed / target);
        return ratio >= 1 / PLAUSIBLE_FACTOR && ratio <= PLAUSIBLE_FACTOR;
    }
}
