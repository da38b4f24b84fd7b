package org.hyperstat.app.cli;

import java.util.Objects;
import org.hyperstat.exercise.Family;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The level at which a family is drawn. Mix it into the command. */
final class LevelOption {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private int number = 1;

    @Option(names = "--level", paramLabel = "L", description = "Of a family: 1 (default), 2 or 3.")
    void choose(int level) {
        if (!Family.LEVELS.contains(level)) {
            throw new ParameterException(
                    Objects.requireNonNull(command).commandLine(), "--level is 1, 2 or 3, not " + level);
        }
        number = level;
    }

    int number() {
        return number;
    }
}
