package org.hyperstat.exercise;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hyperstat.text.Text;

/**
 * One thing that a student is asked.
 *
 * <p>Code that treats the kinds of step differently calls {@link #match} or {@link #handle} and never tests a step's
 * class. A new kind adds a parameter to both, so the compiler lists every place that has yet to handle it.
 */
public sealed interface Step permits NumberStep, ChoiceStep, RedundantsStep, DiagramStep {
    /** Letters, digits and underscores; it names the form field. */
    String id();

    Kind kind();

    /** What is asked, in words. */
    Text label();

    double points();

    /** The key as a student would give it, by field. */
    Map<String, String> keyFields();

    /** The names of the fields in which this step is answered. */
    default List<String> fields() {
        return List.of(id());
    }

    /** Its nodes of the step graph, by field and in order. */
    default Map<String, Value> values() {
        return match(
                number -> Map.of(id(), number.value()),
                choice -> Map.of(id(), choice.value()),
                redundants -> Map.of(),
                DiagramStep::ordinates);
    }

    /** Whether anything has been typed in its fields. */
    default boolean isAnswered(Answers answers) {
        return fields().stream().anyMatch(field -> !answers.text(field).isBlank());
    }

    /** The key in words or figures, as it stands beside a question. Empty for a diagram, which has one for each stretch. */
    default Text printedKey() {
        return match(
                number -> number.unit().after(number.key()),
                choice -> choice.key().label(),
                redundants -> Text.literal(RedundantsStep.write(redundants.key())),
                diagram -> Text.EMPTY);
    }

    /** The symbol of what is asked, such as X₁, if it has one. */
    default Optional<Text> ownSymbol() {
        Text symbol = match(NumberStep::symbol, choice -> Text.EMPTY, redundants -> Text.EMPTY, diagram -> Text.EMPTY);
        return symbol.plain(Locale.ENGLISH).isEmpty() ? Optional.empty() : Optional.of(symbol);
    }

    /** Applies the function for this step's kind. */
    <R> R match(
            Function<NumberStep, R> number,
            Function<ChoiceStep, R> choice,
            Function<RedundantsStep, R> redundants,
            Function<DiagramStep, R> diagram);

    /** Runs the action for this step's kind. */
    default void handle(
            Consumer<NumberStep> number,
            Consumer<ChoiceStep> choice,
            Consumer<RedundantsStep> redundants,
            Consumer<DiagramStep> diagram) {
        this.<Runnable>match(
                        step -> () -> number.accept(step),
                        step -> () -> choice.accept(step),
                        step -> () -> redundants.accept(step),
                        step -> () -> diagram.accept(step))
                .run();
    }

    /** This step, if it asks for a single number or count. */
    default Optional<NumberStep> asNumber() {
        return match(
                Optional::of, choice -> Optional.empty(), redundants -> Optional.empty(), diagram -> Optional.empty());
    }

    /** This step, if it asks for a diagram. */
    default Optional<DiagramStep> asDiagram() {
        return match(
                number -> Optional.empty(), choice -> Optional.empty(), redundants -> Optional.empty(), Optional::of);
    }

    /** This step, if it chooses the primary system on which later steps depend. */
    default Optional<RedundantsStep> asRedundants() {
        return match(number -> Optional.empty(), choice -> Optional.empty(), Optional::of, diagram -> Optional.empty());
    }

    /** The kinds as JSON and pages name them. */
    enum Kind {
        INTEGER,
        NUMBER,
        CHOICE,
        REDUNDANTS,
        DIAGRAM;

        /** Whether its answers are marked with a tolerance, and not exactly. */
        public boolean isMeasured() {
            return switch (this) {
                case NUMBER, DIAGRAM -> true;
                case INTEGER, CHOICE, REDUNDANTS -> false;
            };
        }

        /** Whether its answer is a whole number, such as the degree. */
        public boolean isCount() {
            return switch (this) {
                case INTEGER -> true;
                case NUMBER, DIAGRAM, CHOICE, REDUNDANTS -> false;
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
