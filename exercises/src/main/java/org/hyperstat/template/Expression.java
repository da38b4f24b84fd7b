package org.hyperstat.template;

import java.util.Map;
import org.hyperstat.text.Figures;

/** Arithmetic in a template's parameters. Its value is NaN or infinite where it has none. */
@FunctionalInterface
interface Expression {
    double value(Map<String, Double> parameters);

    /** The decimal number that is meant: three times 0.1 is 0.3, in a comparison and on a drawing. */
    static double cleaned(double value) {
        return Double.isFinite(value) ? Figures.rounded(value, 12).doubleValue() : value;
    }
}
