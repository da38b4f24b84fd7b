package org.hyperstat.exercise;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Another problem that a student may have taken an exercise for, such as the same frame without one of its loads.
 *
 * @param id the stable, public id of the diagnosis
 * @param hint names the misreading, never an answer
 * @param size the given that was read with another size, which the grader has to find from the answers; otherwise null
 * @param mistakenFor the ids of typical slips that are another mistake, and can give the very same numbers
 * @param posed for a factor, that problem as an exercise of its own, whose rules have the misread lengths in them
 */
public record MisreadProblem(
        String id,
        Text hint,
        @Nullable Size size,
        Set<String> mistakenFor,
        Keys keys,
        DoubleFunction<Optional<Exercise>> posed) {
    /** What the ids of all misreadings start with. */
    public static final String PREFIX = "misread-";

    /** The factor with which every search for a size begins. Its keys are kept, as are those that need no size. */
    public static final double FIRST_FACTOR = 1.25;

    /** Whether it is about a load or an imposed deformation. */
    public boolean isOfALoad() {
        return id.startsWith(PREFIX + "load-");
    }

    /** The keys of the misread problem. */
    @FunctionalInterface
    public interface Keys {
        /**
         * The right answers to the misread problem, by field. A choice is the index of its option, and a diagram's shape
         * the sign of its bulge. A field that cannot be told is left out, and all are if that problem has no solution.
         *
         * @param worked the exercise, for the student's own redundants
         * @param factor for a misreading with a size, how much larger the given was read; 1 is the true problem
         */
        Map<String, Double> of(Exercise worked, double factor);
    }

    /**
     * A given as the student reads it, in any decimal multiple of its unit.
     *
     * @param reciprocal whether the factor is that on its reciprocal, as for a stiffness: the work terms are linear in that
     */
    public record Size(double given, boolean reciprocal) {
        /** The amount that was read in its place. */
        public double readWith(double factor) {
            return Math.abs(reciprocal ? given / factor : given * factor);
        }
    }
}
