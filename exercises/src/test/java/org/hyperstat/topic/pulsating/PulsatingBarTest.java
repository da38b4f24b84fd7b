package org.hyperstat.topic.pulsating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Family;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Analysis;
import org.hyperstat.topic.Posed;
import org.junit.jupiter.api.Test;

class PulsatingBarTest {
    private static final PulsatingProblem.Bar BAR =
            new PulsatingProblem.Bar(new Profile("HEB 140", Profile.Bent.WEAK, 43, 550, 78.5), 7, 50, 0.01);

    @Test
    void theStressIsThatOfTheCurvatureOfTheMode() {
        PulsatingProblem problem = eccentric(10);
        double halfDepth = 10 * 550 / 78.5;
        for (int k : new int[] {1, 3}) {
            assertThat(problem.mode(k).stress(2))
                    .isCloseTo(210_000 * halfDepth * 2 * Math.pow(k * Math.PI / 7_000, 2), withinPercentage(1e-6));
        }
    }

    @Test
    void theSineSeriesSumsToTheSecantFormula() {
        PulsatingProblem problem = eccentric(10);
        double midspan = IntStream.rangeClosed(1, 199)
                .mapToDouble(k -> problem.mode(k).deflection() * Math.sin(k * Math.PI / 2))
                .sum();
        assertThat(midspan).isCloseTo(2 * (1 / Math.cos(3.5 * Math.sqrt(60 / 1155.0)) - 1), withinPercentage(1e-3));
    }

    @Test
    void theStructureBendsAsTheEccentricForceDoes() {
        assertThat(Analysis.of(eccentric(10).structure()).value(Quantity.parse("AB.M@2")))
                .isCloseTo(60 * 0.002, withinPercentage(1e-6));
    }

    @Test
    void aDrawIsRejectedWhereAClosedFormIsMoreThanThreePercentOff() {
        assertThat(eccentric(12).pose().flaws()).isEmpty();
        assertThat(eccentric(3).pose().flaws())
                .extracting(flaw -> flaw.reason().plain(Locale.ENGLISH))
                .singleElement()
                .asString()
                .contains("z′", "too far from the numerical result");
    }

    @Test
    void aBarThatBucklesIsRefused() {
        assertThatThrownBy(() -> eccentric(200)).hasMessageContaining("Euler load");
    }

    @Test
    void neitherAnswerOnGrowthIsASafeGuess() {
        for (int level : new int[] {1, 2}) {
            assertThat(Posed.variants("pulsating-bar", level, 100).stream()
                            .filter(variant -> variant.exercise()
                                    .keys()
                                    .text(PulsatingSteps.GROWS)
                                    .equals("grows"))
                            .count())
                    .isBetween(35L, 65L);
        }
    }

    @Test
    void everyCauseOfBendingOccursAloneAndWithABow() {
        assertThat(Family.LEVELS.stream()
                        .flatMap(level -> Posed.variants("pulsating-bar", level, 20).stream())
                        .map(variant -> ((PulsatingProblem) variant.problem()).bending())
                        .map(bending -> List.of(bending.bow() > 0, bending.lineLoad() > 0, bending.eccentricity() > 0))
                        .distinct())
                .containsExactlyInAnyOrder(
                        List.of(true, false, false),
                        List.of(false, true, false),
                        List.of(true, true, false),
                        List.of(false, false, true),
                        List.of(true, false, true));
    }

    private static PulsatingProblem eccentric(double pulsating) {
        return new PulsatingProblem(
                BAR, new PulsatingProblem.AxialForce(60, pulsating, 350), new PulsatingProblem.Bending(0, 0, 2), true);
    }
}
