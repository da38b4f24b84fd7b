package org.hyperstat.grader;

import java.math.BigDecimal;
import org.hyperstat.text.Figures;

/** The accepted values, both bounds included. They are decimal, so that 1.111 lies within 1 % of 1.1. */
public record Range(BigDecimal low, BigDecimal high) {
    /** Drops the last bits of a double, in which 0.1 + 0.2 differs from 0.3. */
    private static final int TRUSTED_FIGURES = 14;

    static Range around(BigDecimal centre, BigDecimal margin) {
        return new Range(centre.subtract(margin), centre.add(margin));
    }

    static BigDecimal decimal(double value) {
        return Figures.rounded(value, TRUSTED_FIGURES);
    }

    public boolean contains(double value) {
        BigDecimal decimal = decimal(value);
        return decimal.compareTo(low) >= 0 && decimal.compareTo(high) <= 0;
    }
}
