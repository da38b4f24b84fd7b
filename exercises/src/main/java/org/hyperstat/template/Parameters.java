package org.hyperstat.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.exercise.Dice;
import org.hyperstat.text.Spelling;

/** The parameters of a template and the conditions on them. Each parameter may use those before it. */
final class Parameters {
    static final int MAX_PARAMETERS = 50;
    static final int MAX_CONDITIONS = 20;

    private static final int MAX_TRIES = 1000;
    private static final int MAX_STEPS = 1_000_000;
    private static final Set<String> RESERVED =
            Set.of("pi", "and", "or", "start", "end", "rigid", "fixed", "free", "null");

    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final List<Condition> conditions = new ArrayList<>();

    /** The choice is NaN where the earlier values leave none. */
    private record Parameter(Value written, ToDoubleBiFunction<Map<String, Double>, Dice> choice, String whyNone) {}

    private record Condition(Value written, Predicate<Map<String, Double>> holds) {}

    Parameters(Fields file) {
        Map<String, Value> written = file.entries("parameters");
        Limits.atMost(MAX_PARAMETERS, written.size(), file, "parameters");
        Limits.atMost(MAX_CONDITIONS, file.items("conditions").size(), file, "conditions");
        written.forEach((name, entry) -> parameters.put(checked(name, entry), parameter(entry, written.keySet())));
        for (Value entry : file.items("conditions")) {
            try {
                conditions.add(new Condition(entry, ExpressionParser.condition(entry.text(), names())));
            } catch (IllegalArgumentException unreadable) {
                throw entry.fault("the condition " + Spelling.quoted(entry.text()) + " cannot be read: "
                        + unreadable.getMessage());
            }
        }
    }

    Set<String> names() {
        return Collections.unmodifiableSet(parameters.keySet());
    }

    /**
     * Values that meet every condition. Some may be NaN, since a condition can be there to rule just those out.
     *
     * @throws DocumentException at the condition that failed most often, if no try meets them all
     */
    Map<String, Double> draw(Dice dice) {
        List<Condition> failed = new ArrayList<>();
        Map<String, Double> values = new LinkedHashMap<>();
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            parameters.forEach((name, parameter) ->
                    values.put(name, Expression.cleaned(parameter.choice().applyAsDouble(values, dice))));
            Optional<Condition> unmet = conditions.stream()
                    .filter(condition -> !condition.holds().test(values))
                    .findFirst();
            if (unmet.isEmpty()) {
                return values;
            }
            failed.add(unmet.get());
        }
        requireFinite(values);
        Value hardest = Collections.max(
                        conditions, Comparator.comparingInt(condition -> Collections.frequency(failed, condition)))
                .written();
        throw hardest.fault("none of " + MAX_TRIES + " tries met the conditions; " + Spelling.quoted(hardest.text())
                + " failed most often");
    }

    void requireFinite(Map<String, Double> values) {
        parameters.forEach((name, parameter) -> {
            if (!Double.isFinite(values.getOrDefault(name, Double.NaN))) {
                throw parameter.written().fault(Spelling.quoted(name) + " has no value: " + parameter.whyNone());
            }
        });
    }

    private static String checked(String name, Value entry) {
        if (!ExpressionParser.NAME.matcher(name).matches() || name.length() > Limits.MAX_NAME_LENGTH) {
            throw entry.fault(Spelling.quoted(name) + " is no name for a parameter: use at most "
                    + Limits.MAX_NAME_LENGTH + " letters, digits and _, and no digit first");
        }
        if (RESERVED.contains(name.toLowerCase(Locale.ROOT))
                || Operation.names().contains(name)) {
            throw entry.fault(Spelling.quoted(name) + " has a meaning of its own; give the parameter another name");
        }
        return name;
    }

    private Parameter parameter(Value entry, Set<String> all) {
        if (entry.isMapping()) {
            Fields range = entry.fields("from", "to", "step");
            Expression from = expression(range.required("from"), all);
            Expression to = expression(range.required("to"), all);
            Expression step = expression(range.required("step"), all);
            return new Parameter(
                    entry,
                    (known, dice) -> within(from.value(known), to.value(known), step.value(known), dice),
                    "a range needs 'from' not above 'to', a positive 'step', and at most " + MAX_STEPS + " steps");
        }
        List<Expression> options = entry.oneOrMore().stream()
                .map(option -> expression(option, all))
                .toList();
        if (options.isEmpty()) {
            throw entry.expected("a range, a list of values or an expression");
        }
        return new Parameter(
                entry,
                (known, dice) -> dice.pick(options).value(known),
                "it divides by zero, takes the root of a negative number or is too large");
    }

    private static double within(double from, double to, double step, Dice dice) {
        boolean isRange = Double.isFinite(step) && step > 0 && from <= to && (to - from) / step <= MAX_STEPS;
        return isRange ? dice.stepped(from, to, step) : Double.NaN;
    }

    private Expression expression(Value written, Set<String> all) {
        try {
            // Read with all names first, so that a name in the wrong order is not taken for a misspelt one.
            ExpressionParser.expression(written.text(), all);
        } catch (IllegalArgumentException unreadable) {
            throw written.fault(Spelling.quoted(written.text()) + " cannot be read: " + unreadable.getMessage());
        }
        try {
            return ExpressionParser.expression(written.text(), names());
        } catch (IllegalArgumentException tooEarly) {
            throw written.fault(Spelling.quoted(written.text()) + " can use only the parameters above it");
        }
    }
}
