package org.hyperstat.topic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.KeyCheck;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.Value;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.text.Figures;

/** Reads structures for the tests of a method, and what an exercise expects. */
public final class Posed {
    private Posed() {}

    /** One of the published cases. */
    public static Structure published(String name) {
        try (InputStream in = Objects.requireNonNull(Posed.class.getResourceAsStream("/cases/" + name + ".yaml"))) {
            return written(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Structure written(String yaml) {
        return StructureFile.parse(yaml).structure();
    }

    /** The keys as "step=key", in the order of the steps, after both solvers have confirmed them. */
    public static List<String> keys(Problem problem) {
        Exercise exercise = problem.pose();
        assertThat(exercise.flaws()).isEmpty();
        KeyCheck.verify(exercise);
        assertThat(exercise.solution()).isNotEmpty();
        return exercise.steps().stream()
                .map(step -> step.id() + "="
                        + (step instanceof NumberStep number
                                ? Figures.of(number.key()).replace('−', '-')
                                : step.keyFields().get(step.id())))
                .toList();
    }

    /** What the slips with that id make of a number step, when all earlier answers are right. */
    public static List<Double> slipped(Problem problem, String step, String slip) {
        Exercise exercise = problem.pose();
        return number(exercise, step).value().slips().get().stream()
                .filter(typical -> typical.id().equals(slip))
                .map(typical -> typical.result()
                        .formula()
                        .applyAsDouble(field -> number(exercise, field).key()))
                .map(value -> Value.of(value).key())
                .toList();
    }

    public static NumberStep number(Exercise exercise, String step) {
        return (NumberStep) exercise.step(step).orElseThrow();
    }

    public static List<Variant> variants(String family, int level, int seeds) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Catalogue.variant(Catalogue.family(family).orElseThrow(), level, seed))
                .toList();
    }
}
