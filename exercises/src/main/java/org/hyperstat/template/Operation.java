package org.hyperstat.template;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.hyperstat.text.UnreadableException;

/** The functions that an expression can call. Angles are in degrees, as everywhere in a structure file. */
enum Operation {
    SQRT(Math::sqrt),
    ABS(Math::abs),
    FLOOR(x -> Math.floor(Expression.cleaned(x))),
    CEIL(x -> Math.ceil(Expression.cleaned(x))),
    SIN(x -> x % 180 == 0 ? 0 : Math.sin(Math.toRadians(x))),
    COS(x -> Math.abs(x % 180) == 90 ? 0 : Math.cos(Math.toRadians(x))),
    TAN(x -> x % 180 == 0 ? 0 : Math.abs(x % 180) == 90 ? Double.NaN : Math.tan(Math.toRadians(x))),
    ATAN(x -> Math.toDegrees(Math.atan(x))),
    MIN(2, 2, Math::min),
    MAX(2, 2, Math::max),
    ROUND(1, 2, (x, step) -> step * Math.copySign(Math.floor(Math.abs(Expression.cleaned(x / step)) + 0.5), x / step));

    private final int fewest;
    private final int most;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final DoubleBinaryOperator formula;

    Operation(DoubleUnaryOperator formula) {
        this(1, 1, (x, unused) -> formula.applyAsDouble(x));
    }

    Operation(int fewest, int most, DoubleBinaryOperator formula) {
        this.fewest = fewest;
        this.most = most;
        this.formula = formula;
    }

    static List<String> names() {
        return Arrays.stream(values()).map(Operation::toString).toList();
    }

    static Operation named(String name) {
        if (!names().contains(name)) {
            throw new UnreadableException(
                    Template.WORDS.verbatim("function.unknown", Spelling.quoted(name), String.join(", ", names())));
        }
        return values()[names().indexOf(name)];
    }

    /** A second argument that is left out is 1. */
    Expression of(List<Expression> arguments) {
        if (arguments.size() < fewest || arguments.size() > most) {
            Text count = most == 1
                    ? Template.WORDS.verbatim("function.one")
                    : fewest == 1
                            ? Template.WORDS.verbatim("function.oneOrTwo")
                            : Template.WORDS.verbatim("function.two");
            throw new UnreadableException(Template.WORDS.verbatim("function.arguments", this, count));
        }
        Expression first = arguments.get(0);
        Expression second = arguments.size() > 1 ? arguments.get(1) : known -> 1;
        return known -> formula.applyAsDouble(first.value(known), second.value(known));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
