package org.hyperstat.grader;

import java.util.regex.Pattern;

/** Reads one written number, whatever the country: which mark is the decimal one, and which group thousands. */
final class Numeral {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([ '.,])\\d{3}(\\1\\d{3})*");
    private static final Pattern DECIMALS = Pattern.compile("\\d*|(\\d{3}[ '])+\\d{1,3}");
    private static final Pattern NO_DIGIT = Pattern.compile("\\D");

    private Numeral() {}

    /** The number with a decimal point and without grouping. */
    static String plain(String written) throws UnreadableText {
        int mark = Math.max(written.lastIndexOf('.'), written.lastIndexOf(','));
        boolean hasDecimals = mark >= 0 && written.indexOf(written.charAt(mark)) == mark;
        String whole = hasDecimals ? written.substring(0, mark) : written;
        String decimals = hasDecimals ? written.substring(mark + 1) : "";
        boolean wholeIsRight = whole.chars().allMatch(Character::isDigit)
                || GROUPED.matcher(whole).matches();
        if (!wholeIsRight || !DECIMALS.matcher(decimals).matches() || (whole + decimals).isEmpty()) {
            throw new UnreadableText("grouping", written);
        }
        return "0" + digits(whole) + "." + digits(decimals);
    }

    private static String digits(String grouped) {
        return NO_DIGIT.matcher(grouped).replaceAll("");
    }
}
