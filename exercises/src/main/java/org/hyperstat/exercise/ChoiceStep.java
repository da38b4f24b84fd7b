package org.hyperstat.exercise;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** A step in which one option is picked. In the step graph its value is the index of the option. */
public record ChoiceStep(String id, Text label, double points, List<Option> options, Value value) implements Step {
    public ChoiceStep {
        options = List.copyOf(options);
    }

    /** One option. Its id is what the form sends, so it must not tell whether the option is right. */
    public record Option(String id, Text label, @Nullable Drawing drawing) {
        public static Option of(String id, Text label) {
            return new Option(id, label, null);
        }
    }

    /** A choice worth one point, whose key is the option with that id. */
    public static ChoiceStep of(String id, Text label, List<Option> options, String key) {
        int index = options.stream().map(Option::id).toList().indexOf(key);
        if (index < 0) {
            throw new IllegalArgumentException("no option '" + key + "' in step " + id);
        }
        return new ChoiceStep(id, label, 1, options, Value.of(index));
    }

    public ChoiceStep worth(double other) {
        return new ChoiceStep(id, label, other, options, value);
    }

    /** Adds rules or slips. */
    public ChoiceStep with(UnaryOperator<Value> change) {
        return new ChoiceStep(id, label, points, options, change.apply(value));
    }

    public Option key() {
        return options.get((int) value.key());
    }

    @Override
    public Kind kind() {
        return Kind.CHOICE;
    }

    @Override
    public Map<String, String> keyFields() {
        return Map.of(id, key().id());
    }

    @Override
    public <R> R match(
            Function<NumberStep, R> number,
            Function<ChoiceStep, R> choice,
            Function<RedundantsStep, R> redundants,
            Function<DiagramStep, R> diagram) {
        return choice.apply(this);
    }
}
