package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value under a unit load may be written with that load's unit multiplied in, as many books do. */
class UnitOfTheCauseTest {
    private static final Rules RELEASED = Rules.DEFAULT.withVersion(MarkingVersion.V1);

    @ParameterizedTest
    @CsvSource({
        "unit-load-3a-2, virtual_AB_M_start, kNm",
        "unit-load-3a-2, virtual_AB_N_start, kN",
        "unit-load-3a-2, work_bending_AB, kN²·m³",
        "unit-load-3a-2, work, kN^2 m^3",
        "ring-arch-2a-940779, state_1, kNm",
        "ring-arch-2a-940779, state_2, kNm",
        "ring-arch-2a-940779, delta_1_1, kN²m³",
        "ring-arch-2a-940779, delta_2_2, kNm³",
        "ring-arch-2a-940779, delta_1_0, kN²m³",
        "ring-arch-3a-1, delta_1_m, kN²m³",
        "ring-arch-3a-1, eta_1, kNm",
        "symmetry-frame-1a-1, s_state_1, kNm",
        "continuous-beam-2a-124918, delta_1_1, kN²m³",
        "continuous-beam-2a-124918, delta_1_0, kN²m³",
        "grillage-3a-7, delta_1_2, kN²m³",
        "grillage-3a-7, delta_1_0, kN²m³",
        "influence-line-3a-12, eta_1, kN",
        "influence-line-3a-12, area_1, kNm",
        "beta-line-1a-8, ordinate, kNm",
        "virtual-displacement-1a-1, virtual_1, m",
    })
    void itIsRightFromVersionTwoOn(String code, String id, String unit) {
        Exercise exercise = exercise(code);
        Answers answers = exercise.keys().with(id, exercise.keys().text(id) + " " + unit);
        Step step = exercise.step(id).orElseThrow();

        assertThat(verdict(exercise, answers, id, Rules.DEFAULT)).isEqualTo(Verdict.CORRECT);
        assertThat(Progress.isUnreadable(step, answers, Rules.DEFAULT)).isFalse();
        assertThat(verdict(exercise, answers, id, RELEASED)).isEqualTo(Verdict.UNREADABLE);
        assertThat(Progress.isUnreadable(step, answers, RELEASED)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "unit-load-3a-2, virtual_AB_M_start, kN",
        "unit-load-3a-2, real_AB_M_start, kN²m",
        "unit-load-3a-2, displacement, kNm",
        "ring-arch-2a-940779, state_0, kN²m",
        "continuous-beam-2a-124918, peak_place, kNm",
    })
    void anyOtherDimensionIsStillRefused(String code, String id, String unit) {
        Exercise exercise = exercise(code);
        assertThat(verdict(exercise, Answers.NONE.with(id, "5 " + unit), id, Rules.DEFAULT))
                .isEqualTo(Verdict.UNREADABLE);
    }

    @Test
    void theUnitLoadIsOneKilonewton() {
        Unit virtualMoment = Unit.M.under(Unit.Cause.UNIT_LOAD);
        assertThat(List.of("5", "5 m", "5 kNm", "5000 Nm", "500 kNcm"))
                .extracting(text -> ((Reading.Read) Reading.of(text, virtualMoment)).value())
                .allSatisfy(value -> assertThat(value).isBetween(5 - 1e-12, 5 + 1e-12));
    }

    @ParameterizedTest
    @CsvSource({"force-frame-2a-1-full", "unit-load-1a-2-full", "symmetry-frame-2a-1-full"})
    void soAreTheOrdinatesOfAWholeState(String code) {
        Exercise exercise = exercise(code);
        Map<String, String> typed = new HashMap<>();
        exercise.steps().stream()
                .flatMap(step -> step.asDiagram().stream())
                .filter(diagram ->
                        !diagram.unit().equals(Unit.KNM) && !diagram.unit().equals(Unit.KN))
                .forEach(diagram ->
                        diagram.values().forEach((field, value) -> typed.put(field, value.keyText() + " kNm")));

        assertThat(typed).isNotEmpty();
        assertThat(Grader.mark(exercise, exercise.keys().with(typed), Rules.DEFAULT)
                        .marks())
                .extracting(Mark::verdict)
                .containsOnly(Verdict.CORRECT);
    }

    private static Verdict verdict(Exercise exercise, Answers answers, String id, Rules rules) {
        return Grader.mark(exercise, answers, rules).mark(id).orElseThrow().verdict();
    }

    private static Exercise exercise(String code) {
        return Catalogue.variant(Code.read(code).orElseThrow()).orElseThrow().exercise();
    }
}
