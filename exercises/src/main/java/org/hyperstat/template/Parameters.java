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
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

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
    private record Parameter(Value written, ToDoubleBiFunction<Map<String, Double>, Dice> choice, Text whyNone) {}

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
                throw entry.fault(Template.WORDS.verbatim(
                        "condition.unreadable", Spelling.quoted(entry.text()), Worded.textOf(unreadable)));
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
        throw hardest.fault(Template.WORDS.verbatim("condition.unmet", MAX_TRIES, Spelling.quoted(hardest.text())));
    }

    void requireFinite(Map<String, Double> values) {
        parameters.forEach((name, parameter) -> {
            if (!Double.isFinite(values.getOrDefault(name, Double.NaN))) {
                throw parameter
                        .written()
                        .fault(Template.WORDS.verbatim(
                                "parameter.noValue", Spelling.quoted(name), parameter.whyNone()));
            }
        });
    }

    private static String checked(String name, Value entry) {
        if (!ExpressionParser.NAME.matcher(name).matches() || name.length() > Limits.MAX_NAME_LENGTH) {
            throw entry.fault(Template.WORDS.verbatim("parameter.name", Spelling.quoted(name), Limits.MAX_NAME_LENGTH));
        }
        if (RESERVED.contains(name.toLowerCase(Locale.ROOT))
                || Operation.names().contains(name)) {
            throw entry.fault(Template.WORDS.verbatim("parameter.reserved", Spelling.quoted(name)));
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
                    Template.WORDS.verbatim("parameter.range", MAX_STEPS));
        }
        List<Expression> options = entry.oneOrMore().stream()
                .map(option -> expression(option, all))
                .toList();
        if (options.isEmpty()) {
            throw entry.expected(Template.WORDS.verbatim("parameter.forms"));
        }
        return new Parameter(
                entry,
                (known, dice) -> dice.pick(options).value(known),
                Template.WORDS.verbatim("parameter.undefined"));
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
            throw written.fault(Template.WORDS.verbatim(
                    "expression.unreadable", Spelling.quoted(written.text()), Worded.textOf(unreadable)));
        }
        try {
            return ExpressionParser.expression(written.text(), names());
        } catch (IllegalArgumentException tooEarly) {
            throw written.fault(Template.WORDS.verbatim("parameter.order", Spelling.quoted(written.text())));
        }
    }
}
