package org.hyperstat.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;

/**
 * One of the {@link Options}, with its name and its values as words. Commands, exam files and forms go through this
 * list, so that they read, offer and refuse all options alike.
 */
public enum ExerciseOption {
    DEPTH;

    /** The name of its flag, its key in a file and its form field. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** All its values, the default first. */
    public List<String> choices() {
        return switch (this) {
            case DEPTH -> words(List.of(Depth.values()));
        };
    }

    /** The values that a family offers, the default first. */
    public List<String> choicesOf(Family family) {
        return switch (this) {
            case DEPTH -> words(family.depths());
        };
    }

    public String valueIn(Options options) {
        return switch (this) {
            case DEPTH -> options.depth().toString();
        };
    }

    /** The options with this one set to a value; empty if the word is none of its {@link #choices}. */
    public Optional<Options> set(Options options, String value) {
        return switch (this) {
            case DEPTH -> Depth.read(value).map(options::with);
        };
    }

    /** The options whose value the family does not offer. */
    public static List<ExerciseOption> lackedBy(Family family, Options options) {
        return Arrays.stream(values())
                .filter(option -> !option.choicesOf(family).contains(option.valueIn(options)))
                .toList();
    }

    /** Why the family cannot be asked with these options, naming the values that it has; empty if it can. */
    public static Optional<String> refusal(Family family, Options options) {
        return lackedBy(family, options).stream()
                .findFirst()
                .map(option -> "%s has no %s '%s' (it has: %s)"
                        .formatted(
                                family.id(),
                                option.key(),
                                option.valueIn(options),
                                String.join(", ", option.choicesOf(family))));
    }

    /** The options, with the default in place of each value that the family does not offer. */
    public static Options fitted(Options options, Family family) {
        Options fitted = options;
        for (ExerciseOption option : lackedBy(family, options)) {
            fitted = option.set(fitted, option.valueIn(Options.DEFAULT)).orElseThrow();
        }
        return fitted;
    }

    private static List<String> words(List<?> values) {
        return values.stream().map(Object::toString).toList();
    }
}
