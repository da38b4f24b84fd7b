package org.hyperstat.grader;

import java.math.BigDecimal;

/** A band wider than the tolerance, in percent of the key, that earns a share (0 to 1) of the points. */
public record CloseBand(double percent, double share) {
    /** Also serves to switch off a band that was set further out. */
    public static final CloseBand NONE = new CloseBand(0, 0);

    public CloseBand {
        if (!(percent >= 0 && percent <= 100 && share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("a close band is 0 to 100% wide and earns a share between 0 and 1");
        }
    }

    boolean holds(double typed, double key) {
        return percent > 0
                && new Tolerance.Band(Range.decimal(percent), BigDecimal.ZERO)
                        .around(key, 0)
                        .contains(typed);
    }
}
