package org.hyperstat.grader;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.text.Text;

/**
 * How near a number must be. {@code toString} and {@link #parse} give the form in which it is stored and written in
 * files: {@code default}, {@code 2%}, {@code 0.5}, {@code 2% or 0.5}, {@code 2% strict},
 * {@code 3 figures}, {@code 2 decimals}, {@code exact}.
 */
public sealed interface Tolerance {
    /** How far from the key an answer may lie; {@code largestLike} is the largest like value of the exercise. */
    BigDecimal margin(BigDecimal key, BigDecimal largestLike);

    /** The rule as students read it. */
    Text description();

    default Range around(double key, double largestLike) {
        BigDecimal centre = Range.decimal(key);
        return Range.around(centre, margin(centre, Range.decimal(largestLike)));
    }

    /**
     * Reads the written form.
     *
     * @throws IllegalArgumentException with the cause
     */
    static Tolerance parse(String text) {
        String written = text.strip().toLowerCase(Locale.ROOT).replace(',', '.');
        String number = "(\\d{1,9}(?:\\.\\d{1,12})?)";
        Matcher digits = Pattern.compile("(\\d{1,2}) *(figure|decimal)s?").matcher(written);
        Matcher relative = Pattern.compile(number + " *%(?: +or +" + number + ")?( +strict)?")
                .matcher(written);
        if (written.equals("default") || written.equals("exact")) {
            return written.equals("exact") ? new Exact() : new Default();
        }
        if (digits.matches()) {
            int count = Integer.parseInt(digits.group(1));
            return digits.group(2).equals("figure") ? new SignificantFigures(count) : new Decimals(count);
        }
        if (relative.matches()) {
            Band band = new Band(
                    new BigDecimal(relative.group(1)),
                    new BigDecimal(Objects.requireNonNullElse(relative.group(2), "0")));
            return relative.group(3) == null ? band : band.strict();
        }
        if (written.matches(number)) {
            return new Band(BigDecimal.ZERO, new BigDecimal(written));
        }
        throw new IllegalArgumentException("'" + text
                + "' is no tolerance; write default, 2%, 0.5, 2% or 0.5, 2% strict, 3 figures, 2 decimals or exact");
    }

    /** 1 % of the key or 0.1 % of the largest like value, so that zeros and small differences need no author's care. */
    record Default() implements Tolerance {
        @Override
        public BigDecimal margin(BigDecimal key, BigDecimal largestLike) {
            return key.abs().movePointLeft(2).max(forSmallValues(largestLike));
        }

        static BigDecimal forSmallValues(BigDecimal largestLike) {
            return largestLike.movePointLeft(3);
        }

        /** The margin, but for rounding. */
        double roughMargin(double key, double largestLike) {
            return Math.max(Math.abs(key) / 100, largestLike / 1000);
        }

        @Override
        public Text description() {
            return Grader.WORDS.text("tolerance.default");
        }

        @Override
        public String toString() {
            return "default";
        }
    }

    /**
     * The larger of a percentage of the key and an amount in the step's unit; either may be zero. With a percentage,
     * marking adds the {@linkplain Rules.InForce#makesAllowances allowances} of the default.
     */
    record Band(BigDecimal percent, BigDecimal absolute) implements Tolerance {
        public Band {
            if (percent.signum() < 0 || absolute.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
                throw new IllegalArgumentException("a tolerance is not negative, and at most 100%");
            }
            percent = percent.stripTrailingZeros();
            absolute = absolute.stripTrailingZeros();
        }

        /** The same without the allowances, which an amount alone does not have anyway. */
        public Tolerance strict() {
            return percent.signum() == 0 ? this : new Strict(this);
        }

        @Override
        public BigDecimal margin(BigDecimal key, BigDecimal largestLike) {
            return key.abs().multiply(percent).movePointLeft(2).max(absolute);
        }

        @Override
        public Text description() {
            String form = absolute.signum() == 0 ? "relative" : percent.signum() == 0 ? "absolute" : "both";
            return Grader.WORDS.text("tolerance." + form, percent, absolute);
        }

        @Override
        public String toString() {
            if (absolute.signum() == 0) {
                return percent.toPlainString() + "%";
            }
            return (percent.signum() == 0 ? "" : percent.toPlainString() + "% or ") + absolute.toPlainString();
        }
    }

    /** A band with a percentage, and no allowance for small values or rounding. */
    record Strict(Band band) implements Tolerance {
        public Strict {
            if (band.percent().signum() == 0) {
                throw new IllegalArgumentException("only a tolerance with a percentage can be strict");
            }
        }

        @Override
        public BigDecimal margin(BigDecimal key, BigDecimal largestLike) {
            return band.margin(key, largestLike);
        }

        @Override
        public Text description() {
            return band.description();
        }

        @Override
        public String toString() {
            return band + " strict";
        }
    }

    /** Half a unit of the last figure around the key: that holds the rounded key and everything more precise. */
    record SignificantFigures(int count) implements Tolerance {
        public SignificantFigures {
            if (count < 1 || count > 10) {
                throw new IllegalArgumentException("ask for 1 to 10 significant figures");
            }
        }

        @Override
        public BigDecimal margin(BigDecimal key, BigDecimal largestLike) {
            // Zero has no significant figures, so it takes those of the values beside it.
            BigDecimal measure = key.signum() == 0 ? largestLike : key;
            return measure.signum() == 0
                    ? BigDecimal.ZERO
                    : BigDecimal.valueOf(5, count + 1 - (measure.precision() - measure.scale()));
        }

        @Override
        public Text description() {
            return Grader.WORDS.text("tolerance.figures", count);
        }

        @Override
        public String toString() {
            return count + " figures";
        }
    }

    /** Half a unit of the last decimal place around the key. */
    record Decimals(int count) implements Tolerance {
        public Decimals {
            if (count < 0 || count > 10) {
                throw new IllegalArgumentException("ask for 0 to 10 decimals");
            }
        }

        @Override
        public BigDecimal margin(BigDecimal key, BigDecimal largestLike) {
            return BigDecimal.valueOf(5, count + 1);
        }

        @Override
        public Text description() {
            return Grader.WORDS.text("tolerance.decimals", count);
        }

        @Override
        public String toString() {
            return count + " decimals";
        }
    }

    /** The key itself. A key has twelve figures, so 100/3 is exactly 33.3333333333. */
    record Exact() implements Tolerance {
        @Override
        public BigDecimal margin(BigDecimal key, BigDecimal largestLike) {
            return key.abs().movePointLeft(11);
        }

        @Override
        public Text description() {
            return Grader.WORDS.text("tolerance.exact");
        }

        @Override
        public String toString() {
            return "exact";
        }
    }
}
