package org.hyperstat.template;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.Problem;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** What one set of values comes to. */
sealed interface Draw {
    Map<String, Double> values();

    /**
     * A problem whose keys have been checked.
     *
     * @param blemishes zeros and implausible sizes, which may be accidents or may lie in the nature of the template
     */
    record Posed(Map<String, Double> values, Problem problem, List<Flaw> blemishes) implements Draw {}

    /** No exercise. The line is the one to look at. */
    record Failed(Map<String, Double> values, Trial.Cause cause, int line, Text reason) implements Draw {}

    /** Such as "l = 6, q = 12.5". */
    default String writtenValues() {
        return values().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Figures.of(entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
