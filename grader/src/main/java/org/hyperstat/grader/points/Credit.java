package org.hyperstat.grader.points;

import java.util.Map;

/**
 * The shares (0 to 1) that count of what a submission gains: 1, or less for late work.
 *
 * @param submitted the share at the time of the submission
 * @param saved by field, the share at the time when its text was saved, where that is known
 */
public record Credit(double submitted, Map<String, Double> saved) {
    public static final Credit FULL = of(1);

    public Credit {
        saved = Map.copyOf(saved);
    }

    /** For answers of which only the time of their submission is known. */
    public static Credit of(double submitted) {
        return new Credit(submitted, Map.of());
    }

    double ofField(String field) {
        return Math.max(submitted, saved.getOrDefault(field, submitted));
    }
}
