package org.hyperstat.template;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.hyperstat.text.UnreadableException;

/**
 * Reads expressions and conditions by recursive descent. There is no loop, no text and no call but an {@link Operation}, so
 * the length of an expression bounds both its depth and its work. A fault is an {@link IllegalArgumentException}.
 */
final class ExpressionParser {
    static final int MAX_LENGTH = 200;
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|[<>=!]=|[^\\s\\h]");
    private static final Map<String, BiPredicate<Double, Double>> COMPARISONS = Map.of(
            "<", (a, b) -> a < b,
            "<=", (a, b) -> a <= b,
            ">", (a, b) -> a > b,
            ">=", (a, b) -> a >= b,
            "=", (a, b) -> a - b == 0,
            "==", (a, b) -> a - b == 0,
            "!=", (a, b) -> Math.abs(a - b) > 0);

    private final List<String> tokens;
    private final Collection<String> names;
    private int position;

    private ExpressionParser(String text, Collection<String> names) {
        if (text.length() > MAX_LENGTH) {
            throw new UnreadableException(Template.WORDS.verbatim("expression.long", MAX_LENGTH));
        }
        String ascii = text.replaceAll("[−–]", "-")
                .replaceAll("[·×]", "*")
                .replace("≤", "<=")
                .replace("≥", ">=")
                .replace("≠", "!=");
        this.tokens = TOKEN.matcher(ascii).results().map(MatchResult::group).toList();
        this.names = names;
    }

    /** {@code names} are the parameters that it may use. */
    static Expression expression(String text, Collection<String> names) {
        ExpressionParser parser = new ExpressionParser(text, names);
        Expression whole = parser.sum();
        parser.requireEnd();
        return known -> Expression.cleaned(whole.value(known));
    }

    /** Comparisons, joined by {@code and} and {@code or}. One with a side that has no value does not hold. */
    static Predicate<Map<String, Double>> condition(String text, Collection<String> names) {
        ExpressionParser parser = new ExpressionParser(text, names);
        Predicate<Map<String, Double>> any = parser.conjunction();
        while (parser.skip("or")) {
            any = any.or(parser.conjunction());
        }
        parser.requireEnd();
        return any;
    }

    private Predicate<Map<String, Double>> conjunction() {
        Predicate<Map<String, Double>> all = comparison(sum());
        while (skip("and")) {
            all = all.and(comparison(sum()));
        }
        return all;
    }

    /** As in mathematics, 1 &lt; a &lt; 3 is two comparisons. */
    private Predicate<Map<String, Double>> comparison(Expression left) {
        BiPredicate<Double, Double> relation = COMPARISONS.get(next());
        if (relation == null) {
            throw unexpected(Template.WORDS.verbatim("wanted.comparison"));
        }
        position++;
        Expression right = sum();
        Predicate<Map<String, Double>> holds =
                known -> relation.test(Expression.cleaned(left.value(known)), Expression.cleaned(right.value(known)));
        return COMPARISONS.containsKey(next()) ? holds.and(comparison(right)) : holds;
    }

    private Expression sum() {
        Expression sum = product();
        while (true) {
            if (skip("+")) {
                sum = joined(sum, product(), ExpressionParser::add);
            } else if (skip("-")) {
                sum = joined(sum, product(), (a, b) -> add(a, -b));
            } else {
                return sum;
            }
        }
    }

    private Expression product() {
        Expression product = signed();
        while (true) {
            if (skip("*")) {
                product = joined(product, signed(), (a, b) -> a * b);
            } else if (skip("/")) {
                product = joined(product, signed(), (a, b) -> a / b);
            } else {
                return product;
            }
        }
    }

    /** A power binds more tightly than a sign: −2^2 is −4. */
    private Expression signed() {
        if (skip("-")) {
            Expression negated = signed();
            return known -> -negated.value(known);
        }
        if (skip("+")) {
            return signed();
        }
        Expression base = operand();
        return skip("^") ? joined(base, signed(), Math::pow) : base;
    }

    private Expression operand() {
        String token = next();
        if (skip("(")) {
            Expression inner = sum();
            close();
            return inner;
        }
        if (NUMBER.matcher(token).matches()) {
            position++;
            double number = Double.parseDouble(token);
            return known -> number;
        }
        if (!NAME.matcher(token).matches()) {
            throw unexpected(Template.WORDS.verbatim("wanted.operand"));
        }
        position++;
        return !names.contains(token) && skip("(") ? call(Operation.named(token)) : named(token);
    }

    private Expression call(Operation function) {
        List<Expression> arguments = new ArrayList<>(List.of(sum()));
        while (skip(",")) {
            arguments.add(sum());
        }
        close();
        return function.of(arguments);
    }

    private Expression named(String name) {
        if (name.equals("pi")) {
            return known -> Math.PI;
        }
        if (!names.contains(name)) {
            throw new UnreadableException(Spelling.unknown(Template.WORDS.text("kind.parameter"), name, names));
        }
        return known -> Objects.requireNonNull(known.get(name));
    }

    private void close() {
        if (next().isEmpty()) {
            throw new UnreadableException(Template.WORDS.verbatim("expression.unclosed"));
        }
        if (!skip(")")) {
            throw unexpected(Template.WORDS.verbatim("wanted.bracket"));
        }
    }

    private void requireEnd() {
        if (next().equals(",")) {
            throw new UnreadableException(Template.WORDS.verbatim("expression.comma"));
        }
        if (!next().isEmpty()) {
            throw unexpected(Template.WORDS.verbatim("wanted.operator"));
        }
    }

    private IllegalArgumentException unexpected(Text wanted) {
        return new UnreadableException(
                next().isEmpty()
                        ? Template.WORDS.verbatim("expression.atEnd", wanted)
                        : Template.WORDS.verbatim("expression.before", wanted, Spelling.quoted(next())));
    }

    private String next() {
        return position < tokens.size() ? tokens.get(position) : "";
    }

    private boolean skip(String token) {
        boolean found = next().equals(token);
        position += found ? 1 : 0;
        return found;
    }

    private static Expression joined(Expression left, Expression right, DoubleBinaryOperator operator) {
        return known -> operator.applyAsDouble(left.value(known), right.value(known));
    }

    /** What is left of 0.3 − 0.1 − 0.2 is rounding noise. */
    private static double add(double a, double b) {
        return Math.abs(a + b) < 1e-13 * Math.abs(a) ? 0 : a + b;
    }
}
