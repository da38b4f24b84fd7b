package org.hyperstat.grader;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.exercise.Unit;

/**
 * Rewrites a tidied answer from the ways in which people write on paper into plain arithmetic with a unit behind it. What
 * two readers would take for different numbers is refused, since a guess could mark a right answer wrong in silence.
 */
final class WrittenForms {
    private static final Pattern EQUALS = Pattern.compile("[=≈≃≅~≙]+");
    private static final Pattern NAME_AND_COLON = Pattern.compile("^(\\p{L}[\\p{L}\\d_]*) ?:(?!=)");
    private static final Pattern NAME = Pattern.compile("(?:6 ?EI|max|min|[\\p{L}(|])[^-+<>!]*");
    private static final Pattern CALCULATION =
            Pattern.compile("(?:[^\\p{L}<>!]|(?i:sqrt|pi|sin|cos|tan)|(?<=\\d)[eE]|(?<=[\\d)] ?)x(?= ?[\\d(])|π)*+");
    private static final Pattern LAST_WORD = Pattern.compile("\\p{L}[\\p{L}\\d^/*]*$");
    private static final Pattern BRACKETED_UNIT =
            Pattern.compile("(.*[\\d.,)\\]] ?)[(\\[]([^\\d()\\[\\]][^\\[\\]]*|1/\\p{L}[^\\[\\]]*)[)\\]]");
    private static final Pattern FULL_STOP = Pattern.compile("(?<=[\\p{L})\\]%°]|\\p{L}\\^\\d)\\.$");
    private static final Pattern LOOSE_EXPONENT = Pattern.compile("(?<=\\d) ?[eE] ?([-+]?) ?(?=\\d)");
    private static final Pattern MIXED_NUMBER =
            Pattern.compile("(?<![\\d.,'^]|\\d |\\^-|\\d[eE]|\\d[eE][-+])(\\d{1,9}) (\\d{1,9})/(\\d{1,9})(?![\\d.,^])");

    private static final String ONE_NUMBER = "[-+]? ?[\\d.,]+";
    private static final String THEN_A_UNIT = "(?: ?\\p{L}.*)?";
    private static final List<Doubt> DOUBTS = List.of(
            new Doubt("exponent", ONE_NUMBER + " ?[*x] ?10 ?(?:[-+]|[eE][-+]?) ?\\d{1,2}" + THEN_A_UNIT),
            new Doubt("exponent", "[-+]? ?\\d[.,]\\d+ ?[*x] ?10[1-9]" + THEN_A_UNIT),
            new Doubt("plusMinus", ONE_NUMBER + " ?(?:\\+/?-|±) ?[\\d.,]+ ?%?" + THEN_A_UNIT),
            new Doubt("mixed", "-?[1-9]\\d*-(?:1/2|[13]/4|[1357]/8|1?[13579]/16)" + THEN_A_UNIT));

    /** A form that can be meant in two ways, and the message that says how to write each. */
    private record Doubt(String message, Pattern form) {
        Doubt(String message, String form) {
            this(message, Pattern.compile(form));
        }
    }

    private WrittenForms() {}

    static String plain(String tidied) throws UnreadableText {
        String text = withPlainUnit(FULL_STOP.matcher(result(tidied)).replaceFirst(""));
        for (Doubt doubt : DOUBTS) {
            if (doubt.form().matcher(text).matches()) {
                throw new UnreadableText(doubt.message(), "");
            }
        }
        text = LOOSE_EXPONENT.matcher(text).replaceAll("e$1");
        text = MIXED_NUMBER.matcher(text).replaceAll(WrittenForms::mixedNumber);
        return text.replace(':', '/').replaceAll("[\\[{]", "(").replaceAll("[\\]}]", ")");
    }

    /** What stands after the last equals sign. Before the first stands a name or a calculation, and not one side of an equation. */
    private static String result(String text) throws UnreadableText {
        String[] sides = EQUALS.split(NAME_AND_COLON.matcher(text).replaceFirst("$1="), -1);
        String first = sides[0].strip();
        if (sides.length > 1 && !NAME.matcher(first).matches() && !isCalculation(first)) {
            throw new UnreadableText("equation", "");
        }
        return sides[sides.length - 1].strip();
    }

    private static boolean isCalculation(String side) {
        Matcher unit = LAST_WORD.matcher(side);
        boolean hasUnit = unit.find() && Unit.read(unit.group()).isPresent();
        return CALCULATION
                .matcher(hasUnit ? side.substring(0, unit.start()) : side)
                .matches();
    }

    /** A dash in brackets says that there is no unit. */
    private static String withPlainUnit(String text) {
        Matcher bracketed = BRACKETED_UNIT.matcher(text);
        if (!bracketed.matches()) {
            return text;
        }
        String unit = bracketed.group(2).strip();
        if (unit.equals("-")) {
            return bracketed.group(1).strip();
        }
        return Unit.read(unit).isPresent() ? bracketed.group(1).strip() + " " + unit : text;
    }

    /** Only a proper fraction makes a mixed number; in 12 500/4 the space groups thousands. */
    private static String mixedNumber(MatchResult found) {
        boolean proper = Long.parseLong(found.group(2)) < Long.parseLong(found.group(3))
                && !found.group(2).startsWith("0");
        return proper ? "($1+$2/$3)" : "$0";
    }
}
