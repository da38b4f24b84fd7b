package org.hyperstat.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints numbers as a textbook does: few figures, a true minus, no exponent and no grouping. */
public final class Figures {
    /** Enough for a printed result to be well inside the default tolerance of 1 %. */
    private static final int SIGNIFICANT = 4;
    /** In kN and m nothing that small is meant; it is the rounding error of a zero. */
    private static final double NOISE = 1e-11;

    private Figures() {}

    /** With a decimal point, as it is written into a formula. */
    public static String of(double value) {
        return of(value, Locale.ENGLISH);
    }

    public static String of(double value, Locale locale) {
        return of(value, SIGNIFICANT, locale);
    }

    /** Rounds to that many significant figures, but never before the decimal mark. */
    public static String of(double value, int significant, Locale locale) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "−∞";
        }
        if (Math.abs(value) < NOISE) {
            return "0";
        }
        // Rounding to twelve figures first keeps 2.8124999999999996 and 2.8125 from printing differently.
        BigDecimal exact = rounded(value, 12);
        int figures = Math.max(significant, exact.precision() - exact.scale());
        return exact.round(new MathContext(figures))
                .stripTrailingZeros()
                .toPlainString()
                .replace("-", "−")
                .replace(".", decimalMark(locale));
    }

    /** The decimal number that a finite double stands for, to that many figures (at most 14). */
    public static BigDecimal rounded(double value, int significant) {
        int scale = value == 0 ? 0 : significant - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        // Powers of ten are exact up to 10²², and scaling by one is many times faster than printing the double.
        return scale >= 0 && scale <= 22
                ? BigDecimal.valueOf(Math.round(value * Math.pow(10, scale)), scale)
                : BigDecimal.valueOf(value).round(new MathContext(significant));
    }

    /** As a factor of a product in a formula: in brackets if it is negative. */
    public static String factor(double value) {
        String figures = of(value);
        return figures.startsWith("−") ? "(" + figures + ")" : figures;
    }

    /** As a later term of a sum in a formula: " + 2" or " − 2". */
    public static String term(double value) {
        return (of(value).startsWith("−") ? " − " : " + ") + of(Math.abs(value));
    }

    static String decimalMark(Locale locale) {
        return Wording.isGerman(locale) ? "," : ".";
    }
}
