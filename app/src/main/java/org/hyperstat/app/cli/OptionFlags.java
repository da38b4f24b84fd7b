package org.hyperstat.app.cli;

import java.util.Objects;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of an exercise as flags. Mix it into the command. */
final class OptionFlags {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private Options options = Options.DEFAULT;

    @Option(
            names = "--depth",
            paramLabel = "DEPTH",
            description = "steps (default), brief (at most 12 answers) or full (every state whole).")
    void depth(String value) {
        set(ExerciseOption.DEPTH, value);
    }

    /**
     * The options that the flags ask for.
     *
     * @throws DocumentException if the family does not offer them
     */
    Options forFamily(Family family) {
        ExerciseOption.refusal(family, options).ifPresent(reason -> {
            throw new DocumentException(reason);
        });
        return options;
    }

    private void set(ExerciseOption option, String value) {
        options = option.set(options, value)
                .orElseThrow(() -> new ParameterException(
                        Objects.requireNonNull(command).commandLine(),
                        "--%s is one of %s, not %s"
                                .formatted(option.key(), String.join(", ", option.choices()), Spelling.quoted(value))));
    }
}
