package org.hyperstat.topic.statics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Figures;

/**
 * A constant plus multiples of named values. One form gives a key, its follow-through rule and its line in the worked
 * solution, so the three cannot drift apart.
 */
public record LinearForm(double constant, Map<String, Double> factors) {
    public static final LinearForm ZERO = of(0);

    /** A sum this small beside its terms is a factor that has cancelled. */
    private static final double CANCELLED = 1e-12;

    public LinearForm {
        constant += 0.0;
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }

    public static LinearForm of(double constant) {
        return new LinearForm(constant, Map.of());
    }

    public static LinearForm of(String name) {
        return new LinearForm(0, Map.of(name, 1.0));
    }

    /** This form plus a multiple of another. A name whose factor cancels drops out. */
    public LinearForm plus(double multiple, LinearForm other) {
        Map<String, Double> sum = new LinkedHashMap<>(factors);
        other.factors.forEach((name, factor) -> {
            double total = factor(name) + multiple * factor;
            if (Math.abs(total) <= CANCELLED * Math.abs(factor(name))) {
                sum.remove(name);
            } else {
                sum.put(name, total);
            }
        });
        return new LinearForm(constant + multiple * other.constant, sum);
    }

    public LinearForm times(double multiple) {
        return ZERO.plus(multiple, this);
    }

    /** With another form in place of each name. */
    public LinearForm replacing(Function<String, LinearForm> forms) {
        LinearForm sum = of(constant);
        for (Map.Entry<String, Double> term : factors.entrySet()) {
            sum = sum.plus(term.getValue(), forms.apply(term.getKey()));
        }
        return sum;
    }

    /** What the named value must be for this form to vanish. */
    public LinearForm solvedFor(String name) {
        return plus(-factor(name), of(name)).times(-1 / factor(name));
    }

    public double factor(String name) {
        return factors.getOrDefault(name, 0.0);
    }

    /** Whether it vanishes whatever the named values are. */
    public boolean isZero() {
        return factors.isEmpty() && Value.of(constant).key() == 0;
    }

    public double at(Rule.Known values) {
        double sum = constant;
        for (Map.Entry<String, Double> term : factors.entrySet()) {
            sum += term.getValue() * values.of(term.getKey());
        }
        return sum;
    }

    /** The rule that takes the names for fields. */
    public Rule rule() {
        return new Rule(List.copyOf(factors.keySet()), this::at);
    }

    /** The formula, in the markup of {@link Text}, with a symbol for each name. */
    public String written(UnaryOperator<String> symbol) {
        return sum((name, size) -> (size.equals("1") ? "" : size + " ") + symbol.apply(name));
    }

    /** The formula with the values put in. */
    public String writtenWith(Rule.Known values) {
        return sum((name, size) -> (size.equals("1") ? "" : size + " · ") + Figures.factor(values.of(name)));
    }

    private String sum(BinaryOperator<String> product) {
        StringBuilder sum = new StringBuilder();
        factors.forEach((name, factor) -> {
            String plus = sum.isEmpty() ? "" : " + ";
            String minus = sum.isEmpty() ? "−" : " − ";
            sum.append(factor < 0 ? minus : plus).append(product.apply(name, Figures.of(Math.abs(factor))));
        });
        if (sum.isEmpty()) {
            return Figures.of(constant);
        }
        return Value.of(constant).key() == 0 ? sum.toString() : sum + Figures.term(constant);
    }
}
