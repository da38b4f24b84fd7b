package org.hyperstat.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws exercises and prints them with their keys. */
@Command(name = "generate", description = "Draw exercises, and print them with their keys.")
final class GenerateCommand implements Callable<Integer> {
    private static final int MAX_COUNT = 1_000_000;

    @Parameters(arity = "1..*", paramLabel = "FAMILY", description = "An id that 'families' lists.")
    private final List<String> ids = new ArrayList<>();

    @Mixin
    private final LevelOption level = new LevelOption();

    @Mixin
    private final RevisionOption revision = new RevisionOption();

    @Mixin
    private final OptionFlags flags = new OptionFlags();

    @Option(names = "--seed", paramLabel = "S", description = "The first seed; default 1.")
    private long seed = 1;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "How many of each family, with the seeds from S on; default 1.")
    private int count = 1;

    @Mixin
    private final Output output = new Output();

    @Mixin
    private final LanguageOption language = new LanguageOption();

    @Override
    public Integer call() {
        checkOptions();
        for (String id : ids) {
            try {
                Family family = revision.of(id);
                generate(family, flags.forFamily(family));
            } catch (DocumentException refused) {
                output.badInput("generate", refused);
            }
        }
        return output.status();
    }

    private void checkOptions() {
        output.requireBetween("--count", count, 1, MAX_COUNT);
        if (seed < 0 || seed > Long.MAX_VALUE - (count - 1)) {
            throw output.wrongCall("the seeds lie between 0 and " + Long.MAX_VALUE);
        }
    }

    private void generate(Family family, Options options) {
        for (int i = 0; i < count && !output.isCutOff(); i++) {
            try {
                Variant variant = Catalogue.variant(family, level.number(), seed + i, options);
                if (output.json()) {
                    output.jsonLine(new ExerciseJson(language.locale()).of(variant));
                } else {
                    new ExerciseText(output, language.locale())
                            .print(variant.code().toString(), variant.exercise());
                }
            } catch (RuntimeException failure) {
                output.badInput(
                        new Code(family.id(), level.number(), family.revision(), seed + i, options).toString(),
                        failure);
            }
        }
    }
}
