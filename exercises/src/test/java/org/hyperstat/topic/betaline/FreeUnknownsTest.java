package org.hyperstat.topic.betaline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of Thoms's systems, short and long, is solved from its few free unknowns, and gives the general solver's lines. */
class FreeUnknownsTest {
    private static final Reference UNIT = Reference.ofBending(1);

    private final SampleSystems systems = new SampleSystems(new Dice(1941));

    @ParameterizedTest
    @CsvSource({
        "BEAM, 1, 3, 1",
        "BEAM, 1, 8, 1",
        "OPEN_FRAME, 1, 2, 2",
        "OPEN_FRAME, 1, 6, 2",
        "VIERENDEEL, 1, 2, 2",
        "VIERENDEEL, 1, 6, 2",
        "CLOSED_FRAME, 1, 2, 3",
        "CLOSED_FRAME, 1, 5, 3",
        "TALL_FRAME, 2, 5, 2",
        "TALL_FRAME, 3, 4, 3",
        "TALL_FRAME, 4, 4, 4",
        "TALL_FRAME, 5, 3, 5"
    })
    void framesNeedThomssNumber(SystemKind kind, int across, int along, int free) {
        BetaLine line = assertSolved(systems.of(kind, across, along), kind, free);

        assertThat(new OtherSystem(kind, across, along).freeUnknowns()).isEqualTo(free);
        assertThat(new HingedSystem(line).redundants()).hasSize(new OtherSystem(kind, across, along).degree());
    }

    @Test
    void clampedFeetNeedNoMore() {
        assertSolved(systems.onFeet(5, 1, Support::fixed), SystemKind.OPEN_FRAME, 2);
        assertSolved(systems.onFeet(3, 3, Support::fixed), SystemKind.TALL_FRAME, 3);
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "1, 7", "2, 5", "3, 4"})
    void aGrillageFollowsFromBothOrdinatesAtTheCrossingsOfItsFirstRow(int across, int along) {
        OtherSystem described = new OtherSystem(SystemKind.GRILLAGE, across, along);

        BetaLine line = assertSolved(systems.of(SystemKind.GRILLAGE, across, along), SystemKind.GRILLAGE, 2 * across);

        assertThat(line.elimination().free().stream()
                        .map(id -> ((Ordinate) line.unknown(id)).node())
                        .distinct())
                .hasSize(across)
                .hasSize(described.freeUnknowns())
                .allMatch(crossing -> crossing.startsWith("n1_"));
        assertThat(new HingedSystem(line).redundants()).hasSize(described.degree());
    }

    /**
     * If one free ordinate were enough, all lines would have one shape before their kinks. By the general solver that is so
     * in a continuous beam, and not in a grillage one crossing wide.
     */
    @Test
    void oneOrdinateForEachCrossingIsNotEnough() {
        assertThat(changeOfShape(systems.of(SystemKind.BEAM, 1, 6))).isCloseTo(1, within(1e-9));
        assertThat(changeOfShape(systems.of(SystemKind.GRILLAGE, 1, 5))).isNotCloseTo(1, within(0.1));
    }

    /** With one ordinate for both girders, equal spans give η_l + η_r + η_before + η_after + 8 η = 0 at each crossing. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void thomssOwnFiveTermEquationsNeedOneForEachCrossingOfTheWidth(int across) {
        List<String> unknowns =
                IntStream.range(0, 6 * across).mapToObj(i -> "eta_" + (i + 1)).toList();
        List<Condition> conditions = new ArrayList<>();
        for (int at = 0; at < unknowns.size(); at++) {
            LinearForm form = LinearForm.of(at == unknowns.size() - 1 ? 6 : 0);
            for (int other = 0; other < unknowns.size(); other++) {
                int distance = Math.abs(at / across - other / across) + Math.abs(at % across - other % across);
                form = form.plus(distance == 0 ? 8 : distance == 1 ? 1 : 0, LinearForm.of(unknowns.get(other)));
            }
            conditions.add(new Condition(Condition.Kind.THREE_MOMENTS, Math.floorDiv(at, across), "", List.of(), form));
        }

        StepwiseElimination elimination = new StepwiseElimination(unknowns, conditions);

        assertThat(elimination.free()).isEqualTo(unknowns.subList(0, across));
        assertThat(conditions)
                .allSatisfy(condition ->
                        assertThat(condition.form().at(elimination::value)).isCloseTo(0, within(1e-8)));
    }

    @Test
    void aBottomGirderOnOtherSupportsIsRefused() {
        Structure frame = systems.supported(systems.frame(4, 1, true), IntStream.of(0, 2));

        assertThatThrownBy(() -> BandedSystem.of(frame, ei -> 1))
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("under every post or only at its ends");
    }

    /** For a kink at the first, a middle and the last ordinate. As many conditions are left as are needed to fix the free ones. */
    private static BetaLine assertSolved(StructuralModel structure, SystemKind kind, int free) {
        List<Ordinate> ordinates = BandedSystem.of(structure, ei -> 1).ordinates();
        List<BetaLine> lines = IntStream.of(0, ordinates.size() / 2, ordinates.size() - 1)
                .mapToObj(i -> new BetaLine(structure, UNIT, ordinates.get(i).section()))
                .toList();
        for (BetaLine line : lines) {
            assertThat(line.system().kind()).isEqualTo(kind);
            assertThat(line.elimination().free()).hasSize(free);
            assertThat(line.elimination().closing()).hasSize(free);
            assertThatCode(() -> new HingedSystem(line).confirm(UNIT)).doesNotThrowAnyException();
        }
        assertInfluenceLine(structure, lines.get(1));
        return lines.get(1);
    }

    private static void assertInfluenceLine(StructuralModel structure, BetaLine line) {
        ModelAnalysis solver = ModelAnalysis.of(structure);
        List<Span> girders = line.system().spans().stream()
                .filter(span -> span.from().y() == span.to().y())
                .toList();
        for (Span span : List.of(girders.get(0), girders.get(girders.size() / 2))) {
            Quantity ordinate =
                    new Quantity.Influence(line.loaded().section(), span.member(), Place.at(span.offset() + 1));
            assertThat(span.influence(1).at(line::value)).isCloseTo(solver.value(ordinate), within(1e-6));
        }
    }

    /** β_2n/β_1n in the line of the fourth redundant, over the same in that of the fifth. */
    private static double changeOfShape(StructuralModel structure) {
        Ordinate first = BandedSystem.of(structure, ei -> 1).ordinates().get(0);
        ModelAnalysis solver =
                ModelAnalysis.of(new HingedSystem(new BetaLine(structure, UNIT, first.section())).structure());
        IntToDoubleFunction shape = n -> solver.value(new Quantity.Beta(2, n)) / solver.value(new Quantity.Beta(1, n));
        return shape.applyAsDouble(4) / shape.applyAsDouble(5);
    }
}
