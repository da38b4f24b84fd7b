package org.hyperstat.app.paper.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.document.Fields;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;

/** The options of an exercise as an exam file has them: keys such as {@code depth: brief}, at the top or in a task. */
final class OptionKeys {
    private OptionKeys() {}

    /** Those keys, and the key of each option. */
    static List<String> beside(String... keys) {
        return Stream.concat(
                        Stream.of(keys), Arrays.stream(ExerciseOption.values()).map(ExerciseOption::key))
                .toList();
    }

    /** The outer options, changed by the keys that the mapping has. */
    static Options read(Fields owner, Options outer) {
        Options options = outer;
        for (ExerciseOption option : ExerciseOption.values()) {
            if (owner.has(option.key())) {
                String value =
                        owner.required(option.key()).oneOf(option.choices().toArray(String[]::new));
                options = option.set(options, value).orElseThrow();
            }
        }
        return options;
    }

    /** The same for a task. Its family must offer them, even those from the top: no task is quietly set otherwise. */
    static Options read(Fields task, Options ofExam, Family family) {
        Options options = read(task, ofExam);
        List<ExerciseOption> lacked = ExerciseOption.lackedBy(family, options);
        if (lacked.isEmpty()) {
            return options;
        }
        String key = lacked.get(0).key();
        String reason = ExerciseOption.refusal(family, options).orElseThrow();
        throw task.has(key)
                ? task.required(key).fault(reason)
                : task.fault(reason + "; give this task a '" + key + "' of its own");
    }
}
