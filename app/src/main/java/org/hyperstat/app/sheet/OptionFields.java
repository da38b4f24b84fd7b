package org.hyperstat.app.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;

/** The options of an exercise as the fields of a form, for {@code sheet/options :: options(fields)}. */
public record OptionFields(List<Field> fields) {

    /** One option. Its texts are the messages {@code option.KEY}, {@code option.KEY.VALUE} and {@code option.KEY.VALUE.hint}. */
    public record Field(String key, List<Choice> choices) {}

    public record Choice(String value, boolean chosen) {}

    /** Offers what the family has. */
    public static OptionFields of(Family family, Options chosen) {
        return of(option -> option.choicesOf(family), chosen);
    }

    /** Offers every value, for a form in which the family is still to be chosen. */
    public static OptionFields ofAnyFamily(Options chosen) {
        return of(ExerciseOption::choices, chosen);
    }

    /**
     * The options that a form or a link sent. One that it leaves out stays as in {@code otherwise}.
     *
     * @throws Refusal for a value that no page sends
     */
    public static Options read(Map<String, String> parameters, Options otherwise) {
        Options options = otherwise;
        for (ExerciseOption option : ExerciseOption.values()) {
            String value = parameters.getOrDefault(option.key(), "");
            if (!value.isEmpty()) {
                options = option.set(options, value).orElseThrow(Refusal::badInput);
            }
        }
        return options;
    }

    private static OptionFields of(Function<ExerciseOption, List<String>> offered, Options chosen) {
        return new OptionFields(Arrays.stream(ExerciseOption.values())
                .map(option -> new Field(
                        option.key(),
                        offered.apply(option).stream()
                                .map(value -> new Choice(value, value.equals(option.valueIn(chosen))))
                                .toList()))
                .toList());
    }
}
