package org.hyperstat.exercise;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A step in which one option is picked. In the step graph its value is the index of the option.
 *
 * @param alsoRight the ids of the options that are as true as the key; they are worked out when an answer needs them
 */
public record ChoiceStep(
        String id, Text label, double points, List<Option> options, Value value, Supplier<Set<String>> alsoRight)
        implements Step {
    public ChoiceStep {
        options = List.copyOf(options);
    }

    /** A choice in which the key alone is right. */
    public ChoiceStep(String id, Text label, double points, List<Option> options, Value value) {
        this(id, label, points, options, value, Set::of);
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
        return new ChoiceStep(id, label, other, options, value, alsoRight);
    }

    /** Adds rules or slips. */
    public ChoiceStep with(UnaryOperator<Value> change) {
        return new ChoiceStep(id, label, points, options, change.apply(value), alsoRight);
    }

    /** This choice with further options that are true of the problem at hand. */
    public ChoiceStep alsoAccepting(Supplier<Set<String>> ids) {
        return new ChoiceStep(id, label, points, options, value, ids);
    }

    /** Whether the option at that index is the key, or as true as the key. */
    public boolean isRight(int index) {
        return index == value.key()
                || alsoRight.get().contains(options.get(index).id());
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
