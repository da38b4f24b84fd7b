package org.hyperstat.exercise;

import java.util.Map;
import org.hyperstat.text.Text;

/**
 * Another problem that a student may have taken an exercise for, such as the same frame without one of its loads.
 *
 * @param id the stable, public id of the diagnosis
 * @param hint names the misreading, never an answer
 * @param sized whether a given was read with another size, which the grader has to find from the answers
 */
public record MisreadProblem(String id, Text hint, boolean sized, Keys keys) {
    /** What the ids of all misreadings start with. */
    public static final String PREFIX = "misread-";

    /** The keys of the misread problem. */
    @FunctionalInterface
    public interface Keys {
        /**
         * The right answers to the misread problem, by field. A choice is the index of its option, and a diagram's shape
         * the sign of its bulge. A field that cannot be told is left out, and all are if that problem has no solution.
         *
         * @param worked the exercise, for the student's own redundants
         * @param factor for a sized misreading, how much larger the given was read; 1 is the true problem
         */
        Map<String, Double> of(Exercise worked, double factor);
    }
}
