package org.hyperstat.grader.points;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hyperstat.grader.Mark;
import org.jspecify.annotations.Nullable;

/**
 * What one step earned, in points of its task and not rounded.
 *
 * @param mark the mark of the answer that counts
 * @param max 0 if the step is left out
 */
public record StepScore(
        Mark mark,
        int tries,
        double points,
        double max,
        TaskWorth.@Nullable StaffShare override,
        TaskWorth.@Nullable Voiding voided) {
    public String step() {
        return mark.step();
    }

    /** Whether it is voided and worth nothing. An override then earns nothing either, until the step is restored. */
    public boolean isLeftOut() {
        return voided != null && max == 0;
    }

    /** Why staff set or voided its points, if they did. */
    public Optional<String> reasonOfStaff() {
        return Optional.ofNullable(
                override != null && !isLeftOut() ? override.reason() : voided != null ? voided.reason() : null);
    }

    /** The share of this step that those points are; empty if it cannot earn them. Its rounded maximum means all of it. */
    public OptionalDouble shareOf(double given) {
        double shownMax = Points.rounded(max);
        if (given < 0 || given > Math.max(shownMax, max) || max == 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(given > 0 && given >= Math.min(shownMax, max) ? 1 : given / max);
    }
}
