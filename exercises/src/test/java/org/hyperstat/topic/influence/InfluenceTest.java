package org.hyperstat.topic.influence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hyperstat.topic.continuous.BeamCases.key;
import static org.hyperstat.topic.continuous.BeamCases.named;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.LongStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.EquationSteps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfluenceTest {
    @ParameterizedTest
    @CsvSource({
        "AB.M@end, AB, 6, -1.45161290323",
        "AB.M@end, BC, 9, -1.08870967742",
        "AB.M@end, CD, 4.5, 0.217741935484",
        "BC.M@end, BC, 9, -0.943548387097"
    })
    void beyersOrdinates(String quantity, String member, double at, double published) {
        Structure beam = named("three-span-influence").withLoads(List.of(new Load.Concentrated(member, at, 0, -10, 0)));
        Exercise exercise =
                new InfluenceProblem(beam, (Quantity.Local) beam.quantity(quantity), List.of(Decoy.values()), 0).pose();

        assertThat(key(exercise, "eta_1")).isCloseTo(published, within(1e-9));
        assertThat(key(exercise, "value")).isCloseTo(10 * published, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "three-span-envelope, min AB.M@end, AB_BC, -24.68, 0.005",
        "three-span-envelope, max AB.M@end, CD, 1.31, 0.005",
        "three-span-envelope, min BC.M@end, BC_CD, -18.29, 0.005",
        "three-span-envelope, max BC.M@end, AB, 1.94, 0.005",
        "equal-spans, min AB.M@end, AB_BC_DE, -1.91387559809, 1e-9",
        "equal-spans, min BC.M@end, BC_CD_EF, -1.77990430622, 1e-9"
    })
    void publishedExtremesAndTheirPatterns(
            String name, String extreme, String pattern, double published, double tolerance) {
        Structure beam = named(name);
        Exercise exercise = new EnvelopeProblem(beam, List.of(beam.quantity(extreme)), List.of()).pose();

        assertThat(exercise.keys().text("extreme_1_spans")).isEqualTo(pattern);
        assertThat(key(exercise, "extreme_1")).isCloseTo(published, within(tolerance));
    }

    @Test
    void theLargestSpanMomentIsWhatASearchOverAllSectionsFinds() {
        Family family = Catalogue.family("envelope").orElseThrow();
        for (long seed = 1; seed <= 8; seed++) {
            Variant variant = Catalogue.variant(family, 1, seed);
            EnvelopeProblem problem = (EnvelopeProblem) variant.problem();
            Quantity largest =
                    new Quantity.AlongMember(Quantity.Bound.MAX, problem.spans().get(0), Component.M);

            assertThat(key(variant.exercise(), "extreme_2"))
                    .isCloseTo(Analysis.of(problem.structure()).value(largest), withinPercentage(1e-4));
        }
    }

    @Test
    void theDrawnEnvelopesAreTheSolversExtremes() {
        Family family = Catalogue.family("envelope").orElseThrow();
        for (long seed = 1; seed <= 5; seed++) {
            Structure structure =
                    (Structure) Catalogue.variant(family, 2, seed).exercise().structure();
            ContinuousBeam beam = new ContinuousBeam(structure);
            EnvelopeCurves curves = new EnvelopeCurves(new LoadCases(beam, new EquationSteps(beam), List.of()));
            Analysis solver = Analysis.of(structure);
            for (Bay bay : beam.bays()) {
                for (Quantity.Bound bound : Quantity.Bound.values()) {
                    for (Component force : List.of(Component.M, Component.V)) {
                        Place place = Place.at(0.4 * bay.length());
                        Quantity extreme = new Quantity.Envelope(bound, Quantity.atSection(bay.name(), force, place));

                        assertThat(curves.curve(bay, force, bound).at(place))
                                .isCloseTo(solver.value(extreme), within(1e-5));
                    }
                }
            }
        }
    }

    @Test
    void theRightShapeStandsInEveryPlaceAndNoTwoOptionsLookAlike() {
        Family family = Catalogue.family("influence-line").orElseThrow();
        List<ChoiceStep> choices = LongStream.rangeClosed(1, 30)
                .mapToObj(seed ->
                        Catalogue.variant(family, 1 + (int) (seed % 3), seed).exercise())
                .map(exercise -> (ChoiceStep) exercise.step(ShapeChoice.ID).orElseThrow())
                .toList();

        assertThat(choices).extracting(choice -> choice.key().id()).contains("a", "b", "c", "d");
        assertThat(choices)
                .allSatisfy(choice -> assertThat(choice.options())
                        .extracting(option -> Objects.requireNonNull(option.drawing())
                                .description()
                                .plain(Locale.ENGLISH))
                        .hasSize(4)
                        .doesNotHaveDuplicates());
    }
}
