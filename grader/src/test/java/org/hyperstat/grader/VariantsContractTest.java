package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureJson;
import org.hyperstat.template.Template;
import org.junit.jupiter.api.Test;

/** The variants of every family are legible, keep when they are stored, and differ from each other. */
@ForEveryFamily
class VariantsContractTest {
    private final Sample sample;
    private final Family family;
    private final List<Variant> variants;

    VariantsContractTest(Sample sample) {
        this.sample = sample;
        family = sample.family();
        variants = sample.variants();
    }

    @Test
    void noLabelsCollideAndNoTextIsMissing() {
        Proofs proofs = new Proofs();
        proofs.read(family.id(), family.title(), family.summary());
        proofs.read(family.id(), family.method());
        variants.forEach(variant -> proofs.read(
                variant.code().toString(), variant.exercise(), variant.code().seed() <= Sample.SEEDS / 4));
        assertThat(proofs.faults()).isEmpty();
    }

    @Test
    void aStoredProblemOpensAsItWasIssued() {
        for (Variant variant : variants) {
            Problem opened = StoredProblem.read(StoredProblem.write(variant.problem()));
            assertThat(opened).isEqualTo(variant.problem());
            assertThat(opened.pose().keys()).isEqualTo(variant.exercise().keys());
        }
    }

    @Test
    void twoHundredSeedsGiveRealVariety() {
        Set<String> layouts = new HashSet<>();
        for (int level : Family.LEVELS) {
            List<Variant> many = sample.variants(level, 200);
            assertThat(many.stream().map(Variant::problem).distinct().count())
                    .as("different exercises at level %d", level)
                    .isGreaterThanOrEqualTo(190);
            many.forEach(variant -> layouts.add(layout(variant.exercise().structure())));
        }
        // A template is one layout by its nature, and the pulsating bar one bar.
        assertThat(layouts)
                .hasSizeGreaterThanOrEqualTo(
                        family instanceof Template || family.id().equals("pulsating-bar") ? 1 : 8);
    }

    /** Members, supports and hinges, without any size. */
    private static String layout(StructuralModel model) {
        var file = StructureJson.write(model);
        return (file.path("members").propertyNames() + " " + file.path("supports") + file.path("hinges")
                        + (model instanceof Structure plane
                                ? plane.members().stream()
                                        .map(member ->
                                                Math.signum(member.direction().y()) + " "
                                                        + member.axis().shape())
                                        .toList()
                                : ""))
                .replaceAll(":[-\\d.]+", ":");
    }
}
