package org.hyperstat.app.cli;

import java.util.Locale;
import java.util.Objects;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Family;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The revision of a family that is drawn from. Mix it into the command. */
final class RevisionOption {
    private static final int FIRST = 1;
    private static final int NEWEST = 0;

    /** Codes have one letter for it. */
    private static final int LAST = 26;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private int number = FIRST;

    @Option(
            names = "--revision",
            paramLabel = "R",
            description = "Of a family: its letter as in codes, its number, or newest; default a.")
    void choose(String written) {
        String word = written.strip().toLowerCase(Locale.ROOT);
        if (word.equals("newest")) {
            number = NEWEST;
        } else if (word.matches("[a-z]")) {
            number = word.charAt(0) - 'a' + FIRST;
        } else if (word.matches("[1-9]\\d?") && Integer.parseInt(word) <= LAST) {
            number = Integer.parseInt(word);
        } else {
            throw new ParameterException(
                    Objects.requireNonNull(command).commandLine(),
                    "--revision is a letter such as b, its number, or newest, not " + Spelling.quoted(written));
        }
    }

    /** The chosen revision of a family, as {@link FamilyLookup#find} gives or refuses it. */
    Family of(String id) {
        return FamilyLookup.find(
                id,
                number == NEWEST ? Catalogue.newest(id).map(Family::revision).orElse(FIRST) : number);
    }

    /** Whether a revision is named that a template, which has only one, cannot have. */
    boolean namesALaterOne() {
        return number > FIRST;
    }
}
