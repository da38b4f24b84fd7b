package org.hyperstat.grader;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out the arithmetic at the start of a tidied answer, by recursive descent; what remains is the unit. The length of
 * an answer bounds the depth.
 */
final class Arithmetic {
    private static final Pattern NUMBER = Pattern.compile("([\\d.,](?:[\\d.,']| (?=\\d))*+)([eE][-+]?\\d+)?");
    private static final Pattern OPERAND = Pattern.compile(" ?(?:[-+(\\d.,√π]|(?i:pi|sqrt|sin|cos|tan))");
    private static final Pattern FACTOR_WITHOUT_SIGN = Pattern.compile(" ?(?:[(√π]|(?i:pi|sqrt|sin|cos|tan))");
    private static final Pattern PI = Pattern.compile("π|(?i:pi)");
    private static final Pattern MORE_OF_AN_ANGLE = Pattern.compile(" ?[*/]");
    private static final Pattern PER_UNIT = Pattern.compile(" 1/(?!pi|sqrt|sin|cos|tan)[a-zA-Z]");

    private final String text;
    private final boolean withAngles;
    private int position;

    Arithmetic(String text, boolean withAngles) {
        this.withAngles = withAngles;
        this.text = text;
    }

    double value() throws UnreadableText {
        skip("=");
        return finite(sum());
    }

    String consumed() {
        return text.substring(0, position).strip();
    }

    String rest() {
        return text.substring(position).strip();
    }

    private double sum() throws UnreadableText {
        double sum = product();
        while (true) {
            if (skip("+")) {
                sum += product();
            } else if (skip("-")) {
                sum -= product();
            } else {
                return sum;
            }
        }
    }

    private double product() throws UnreadableText {
        double product = signed();
        while (true) {
            if (skipOperator("*") || skipOperator("x") || lookingAt(FACTOR_WITHOUT_SIGN)) {
                product = finite(product * signed());
            } else if (skipOperator("/")) {
                product = finite(product / divisor());
            } else {
                return product;
            }
        }
    }

    private double divisor() throws UnreadableText {
        double divisor = signed();
        if (divisor == 0) {
            throw new UnreadableText("zero", "");
        }
        // Some read 1/2π as 1/(2π), others as π/2; guessing would mark one of them wrong.
        if (lookingAt(FACTOR_WITHOUT_SIGN)) {
            throw new UnreadableText("brackets", "");
        }
        return divisor;
    }

    /** A power binds more tightly than a sign: −2^2 is −4. */
    private double signed() throws UnreadableText {
        if (skip("-")) {
            return -signed();
        }
        if (skip("+")) {
            return signed();
        }
        double base = operand();
        return skip("^") ? finite(Math.pow(base, signed())) : base;
    }

    private double operand() throws UnreadableText {
        if (skip("(")) {
            double inner = sum();
            if (!skip(")")) {
                throw new UnreadableText("bracket", "");
            }
            return inner;
        }
        if (skip("sqrt") || skip("√")) {
            return finite(Math.sqrt(operand()));
        }
        if (skip("pi") || skip("π")) {
            return Math.PI;
        }
        if (withAngles && skip("sin")) {
            return Math.sin(angle());
        }
        if (withAngles && skip("cos")) {
            return Math.cos(angle());
        }
        return withAngles && skip("tan") ? Math.tan(angle()) : number();
    }

    /** In radians. Calculators differ on what sin(30) is, so an angle needs the degree sign, π or rad. */
    private double angle() throws UnreadableText {
        int start = position;
        boolean bracketed = skip("(");
        double size = bracketed ? sum() : signed();
        boolean inDegrees = skip("°") || skip("deg") || skip("grad");
        if (!inDegrees
                && !skip("rad")
                && !PI.matcher(text).region(start, position).find()) {
            throw new UnreadableText("angle", "");
        }
        if (bracketed && !skip(")")) {
            throw new UnreadableText("bracket", "");
        }
        if (!bracketed && lookingAt(MORE_OF_AN_ANGLE) && !inDegrees) {
            throw new UnreadableText("angle", "");
        }
        return inDegrees ? Math.toRadians(size) : size;
    }

    private double number() throws UnreadableText {
        // In "23.8 1/s" the 1 belongs to the unit.
        Matcher perUnit = PER_UNIT.matcher(text);
        int limit = perUnit.find(position) ? perUnit.start() : text.length();
        Matcher number = NUMBER.matcher(text).region(position, limit);
        if (!number.lookingAt()) {
            throw new UnreadableText(rest().isEmpty() ? "unfinished" : "number", rest());
        }
        position = number.end();
        return finite(
                Double.parseDouble(Numeral.plain(number.group(1)) + Objects.requireNonNullElse(number.group(2), "")));
    }

    /** An operator that no operand follows is left to the unit, as in "5/s". */
    private boolean skipOperator(String operator) {
        int before = position;
        if (skip(operator) && (lookingAt(OPERAND) || rest().isEmpty())) {
            return true;
        }
        position = before;
        return false;
    }

    private boolean skip(String token) {
        if (text.startsWith(" ", position)) {
            position++;
        }
        boolean found = text.regionMatches(true, position, token, 0, token.length());
        position += found ? token.length() : 0;
        return found;
    }

    private boolean lookingAt(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length()).lookingAt();
    }

    private static double finite(double value) throws UnreadableText {
        if (!Double.isFinite(value)) {
            throw new UnreadableText(Double.isNaN(value) ? "undefined" : "large", "");
        }
        return value;
    }
}
