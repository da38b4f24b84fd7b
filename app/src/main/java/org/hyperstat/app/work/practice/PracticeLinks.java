package org.hyperstat.app.work.practice;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;

/** The links from one exercise to others: to new ones with the same options, and to the same one with other options. */
public record PracticeLinks(Code code, Family family) {
    /** What a new exercise gets where the link asks for nothing, as far as its family offers it. */
    static final Options USUAL = Options.DEFAULT.with(Depth.FULL);

    /** The values of one option, each with the code that the exercise at hand then has. */
    public record Switch(String key, List<Link> links) {}

    public record Link(String value, Code code) {}

    /** The address that draws a new exercise of that level. */
    public String another(int level) {
        Options usual = ExerciseOption.fitted(USUAL, family);
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (ExerciseOption option : ExerciseOption.values()) {
            if (!option.valueIn(code.options()).equals(option.valueIn(usual))) {
                query.add(option.key() + "=" + option.valueIn(code.options()));
            }
        }
        return "/practice/families/" + code.family() + "/" + level + query;
    }

    public List<Integer> levels() {
        return Family.LEVELS;
    }

    public List<Switch> switches() {
        return Arrays.stream(ExerciseOption.values())
                .map(option -> new Switch(
                        option.key(),
                        option.choicesOf(family).stream()
                                .map(value -> new Link(value, codeWith(option, value)))
                                .toList()))
                .toList();
    }

    private Code codeWith(ExerciseOption option, String value) {
        Options options = option.set(code.options(), value).orElseThrow();
        return new Code(code.family(), code.level(), code.revision(), code.seed(), options);
    }
}
