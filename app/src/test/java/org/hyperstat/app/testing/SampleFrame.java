package org.hyperstat.app.testing;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Redundant;

/** A twice indeterminate frame of the catalogue, and choices of its primary system. */
public record SampleFrame(Variant variant, RedundantsStep choosing) {
    public static final SampleFrame TWICE_INDETERMINATE = LongStream.range(1, 100)
            .mapToObj(seed -> Catalogue.variant(Catalogue.family("force-frame").orElseThrow(), 2, seed))
            .filter(variant -> variant.exercise().structure().redundants().size() == 2)
            .map(variant -> new SampleFrame(variant, first(variant.exercise(), RedundantsStep.class)))
            .findFirst()
            .orElseThrow();

    public static <T extends Step> T first(Exercise exercise, Class<T> kind) {
        return exercise.steps().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    public Exercise exercise() {
        return variant.exercise();
    }

    public String path() {
        return "/practice/" + variant.code();
    }

    /** A valid choice that has nothing in common with the model's. */
    public List<Redundant> otherChoice() {
        return pairs().filter(pair -> Collections.disjoint(pair, choosing.key()))
                .filter(pair -> choosing.releases().examine(pair) instanceof RedundantsStep.Valid)
                .findFirst()
                .orElseThrow();
    }

    /** As many releases as the degree, which leave a mechanism. */
    public List<Redundant> unstableChoice() {
        return pairs().filter(pair -> choosing.releases().examine(pair) instanceof RedundantsStep.Invalid invalid
                        && invalid.motion() != null)
                .findFirst()
                .orElseThrow();
    }

    public Exercise workedFor(List<Redundant> choice) {
        return ((RedundantsStep.Valid) choosing.releases().examine(choice)).exercise();
    }

    private Stream<List<Redundant>> pairs() {
        List<Redundant> all = choosing.releases().candidates().stream()
                .map(candidate -> Redundant.of(candidate.released()))
                .toList();
        return all.stream()
                .flatMap(one -> all.stream().filter(other -> !other.equals(one)).map(other -> List.of(one, other)));
    }
}
