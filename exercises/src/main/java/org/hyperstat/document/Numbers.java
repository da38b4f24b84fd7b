package org.hyperstat.document;

import java.util.regex.Pattern;
import org.hyperstat.text.UnreadableException;

/** A way to turn what is written into a number: a plain decimal, or in a template an expression in its parameters. */
@FunctionalInterface
public interface Numbers {
    /** Decimals such as {@code -2.5} and {@code 2e11}. */
    Numbers DECIMAL = new Numbers() {
        private final Pattern decimal = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

        @Override
        public double read(String written) {
            String ascii = written.strip().replace('−', '-');
            if (decimal.matcher(ascii).matches()) {
                return Double.parseDouble(ascii);
            }
            boolean hasComma = decimal.matcher(ascii.replace(',', '.')).matches();
            throw new UnreadableException(
                    hasComma ? DocumentFaults.text("number.comma") : DocumentFaults.text("number.form"));
        }
    };

    /**
     * The value of a scalar.
     *
     * @throws IllegalArgumentException with the cause or the remedy, if it has none
     */
    double read(String written);
}
