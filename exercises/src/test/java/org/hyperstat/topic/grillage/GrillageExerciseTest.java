package org.hyperstat.topic.grillage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.hyperstat.catalogue.KeyCheck;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.topic.Posed;
import org.junit.jupiter.api.Test;

class GrillageExerciseTest {
    private static final double EI = 50_000;

    /** 5ql⁴/384 = X (l³ + b³ EI/EI_c)/48, with l = 8, b = 6 and a main girder twice as stiff. */
    @Test
    void twoBeamsThatCrossInTheMiddle() {
        double force = 5 * 10 * Math.pow(8, 4) / 8 / (512 + 2 * 216);
        Exercise exercise = checked(crossing(4));

        assertThat(key(exercise, "X_1")).isCloseTo(force, within(1e-9));
        assertThat(key(exercise, "main_moment")).isCloseTo(10 * 64 / 8.0 - force * 8 / 4, within(1e-9));
        assertThat(key(exercise, "cross_moment")).isCloseTo(force * 6 / 4, within(1e-9));
        assertThat(key(exercise, "deflection")).isCloseTo(-1000 * force * 216 / 48 / EI, within(1e-9));
    }

    /** The reactions of four equal spans are 11/28, 8/7 and 13/14 of ql, and the middle support moment is −ql²/14. */
    @Test
    void rigidCrossBeamsMakeAContinuousBeam() {
        Plan plan = new Plan(Collections.nCopies(4, 7.0), List.of(2.0, 2.0), Plan.Symmetry.LENGTHWISE, EI);
        plan.girders(name -> name.equals("AB") ? 1 : 1e6).lineLoad("AB", -4);
        Exercise exercise = checked(plan.problem());

        assertThat(key(exercise, "degree")).isEqualTo(3);
        assertThat(key(exercise, "X_1")).isCloseTo(32, within(1e-4));
        assertThat(key(exercise, "X_2")).isCloseTo(26, within(1e-4));
        assertThat(key(exercise, "main_reaction")).isCloseTo(11, within(1e-4));
        assertThat(key(exercise, "main_moment")).isCloseTo(-14, within(1e-4));
    }

    @Test
    void symmetryChangesTheUnknownsButNoResult() {
        Exercise grouped = checked(twoByThree(Plan.Symmetry.BOTH_WAYS));
        Exercise plain = checked(twoByThree(Plan.Symmetry.NONE));

        assertThat(grouped.step("X_3")).isEmpty();
        assertThat(plain.step("X_6")).isPresent();
        for (String step : List.of("X_1", "X_2", "main_moment", "cross_moment", "deflection")) {
            assertThat(key(grouped, step)).as(step).isCloseTo(key(plain, step), within(1e-8));
        }
    }

    /** At 2 m of 8 m the main girder gives a²b²/3l = 6, not l³/48; the cross beam gives 4.5. */
    @Test
    void theSlipsOfACoefficient() {
        GrillageProblem problem = crossing(2);

        assertThat(key(problem.pose(), "delta_1_1")).isEqualTo(7.5);
        assertThat(Posed.slipped(problem, "delta_1_1", "stiffness-ratio-ignored"))
                .containsExactly(10.5);
        assertThat(Posed.slipped(problem, "delta_1_1", "cross-beam-left-out")).containsExactly(3.0);
        assertThat(Posed.slipped(problem, "delta_1_1", "midspan-formula").get(0))
                .isCloseTo(512 / 96.0 + 4.5, within(1e-9));
    }

    private static GrillageProblem crossing(double at) {
        Plan plan = new Plan(List.of(at, 8 - at), List.of(3.0, 3.0), Plan.Symmetry.NONE, EI);
        plan.girders(name -> name.equals("AB") ? 2 : 1).lineLoad("AB", -10);
        return plan.problem();
    }

    private static GrillageProblem twoByThree(Plan.Symmetry symmetry) {
        Plan plan = new Plan(Collections.nCopies(4, 3.0), List.of(3.0, 2.0, 3.0), symmetry, EI);
        plan.girders(name -> plan.mainGirders().contains(name) ? 4 : 1)
                .lineLoad("AB", -10)
                .lineLoad("CD", -10);
        return plan.problem();
    }

    private static Exercise checked(GrillageProblem problem) {
        Exercise exercise = problem.pose();
        KeyCheck.verify(exercise);
        return exercise;
    }

    private static double key(Exercise exercise, String step) {
        return Posed.number(exercise, step).key();
    }
}
