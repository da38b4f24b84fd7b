package org.hyperstat.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;

/** What an outline keeps of an exercise, and what becomes of the steps that it omits. */
class OutlineTest {

    @Test
    void aMethodWithoutAnOutlineKeepsItsResultsAndSomethingOfEachPart() {
        Problem problem = () -> exerciseOf(part("a", 10), part("b", 10), part("c", 8));
        assertThat(ids(problem.pose(Options.DEFAULT.with(Depth.BRIEF))))
                .containsExactly("a1", "a2", "a3", "a4", "a5", "b1", "c3", "c4", "c5", "c6", "c7", "c8");
    }

    @Test
    void theDefaultKeepsTheChoiceOfRedundantsAndFitsItsGrid() {
        Exercise brief = exercise("force-frame-3a-4").inBrief(Outline.DEFAULT);
        assertThat(ids(brief)).contains("degree", "redundants", "delta_1_1", "X_1");
        assertThat(brief.formSteps(Answers.NONE).stream().flatMap(step -> step.fields().stream()))
                .hasSize(Outline.BOXES);
    }

    @Test
    void stepsThatBelongTogetherAreAskedTogetherOrNotAtAll() {
        Outline outline = Outline.of("c.*").thenAllOrNone("a.*").thenAllOrNone("b.*");
        assertThat(ids(exerciseOf(part("a", 10), part("b", 2), part("c", 3)).inBrief(outline)))
                .containsExactly("b1", "b2", "c1", "c2", "c3");
    }

    @Test
    void anOmittedPartLeavesOnlyTheInstructionThatIsNeeded() {
        Exercise brief = exerciseOf(part("a", 1), part("b", 1), part("c", 1))
                .inBrief(Outline.of("c1").withInstructionOf("a1"));
        assertThat(brief.parts())
                .extracting(part -> part.instruction().plain(Locale.ENGLISH))
                .containsExactly("Do a. Do c.");
    }

    @Test
    void aPrescribedPrimarySystemIsStillDrawn() {
        for (String code : List.of("ring-arch-3a-1-brief", "force-frame-2a-1-brief")) {
            Part first = exercise(code).withPrescribedRedundants().parts().get(0);
            assertThat(first.steps().get(0).id()).isEqualTo("delta_1_1");
            assertThat(first.drawings()).as(code).hasSize(1);
        }
    }

    @Test
    void aStepIsNotAskedWithoutTheChoiceThatItFollows() {
        assertThat(ids(exercise("force-beam-1a-1").inBrief(Outline.of("X_1", "A_Fy"))))
                .containsExactly("A_Fy");
    }

    @Test
    void aDiagramFollowsFromTheAskedStepsAlone() {
        Exercise brief = exercise("force-imposed-1a-1").inBrief(Outline.of("redundants", "delta_1_[01]", "diagram_M"));
        assertThat(brief.step("diagram_M").orElseThrow().values().values())
                .flatMap(Value::rules)
                .flatMap(Rule::inputs)
                .contains("delta_1_0")
                .allMatch(brief.keys().fields()::containsKey);
    }

    /** Each value is the mean of the two before it, or equal to either. Of these 3⁶⁰ ways only a few are tried. */
    @Test
    void aLongChainOfOmittedStepsGivesFewRules() {
        List<NumberStep> chain = new ArrayList<>(List.of(step("v0", Value.of(1)), step("v1", Value.of(1))));
        for (int i = 2; i <= 62; i++) {
            String last = "v" + (i - 1);
            String before = "v" + (i - 2);
            chain.add(step(
                    "v" + i,
                    Value.of(1)
                            .from(List.of(
                                    Rule.of(last, 0.5).plus(0.5, before), Rule.of(last, 1), Rule.of(before, 1)))));
        }
        Value end = lastValue(exerciseOf(Part.of(Text.EMPTY, Text.EMPTY, chain)).inBrief(Outline.of("v0|v1|v62")));

        assertThat(end.rules()).hasSizeBetween(2, 15);
        // Such means tend to (v₀ + 2 v₁)/3.
        assertThat(end.rules().get(0).formula().applyAsDouble(field -> field.equals("v0") ? 3 : 6))
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void anAskedStepInheritsTheSlipsAndTheRoundedTermsOfOmittedOnes() {
        Slip halved = Slip.of("halved", "", Text.EMPTY, 126.5);
        Exercise whole = exerciseOf(Part.of(
                Text.EMPTY,
                Text.EMPTY,
                List.of(
                        step("a", Value.of(253).withSlips(() -> List.of(halved))),
                        step("b", Value.of(248)),
                        step("c", Value.of(5).from(Rule.of("a", 1).plus(-1, "b"))))));
        Value difference = lastValue(whole.inBrief(Outline.of("c")));

        assertThat(difference.slips().get()).singleElement().satisfies(slip -> {
            assertThat(slip.isSameAs(halved)).isTrue();
            assertThat(slip.result().formula().applyAsDouble(field -> Double.NaN))
                    .isEqualTo(126.5 - 248);
        });
        assertThat(difference.terms()).isBetween(253.0, 253.0 + 248 + 1);
    }

    private static Value lastValue(Exercise exercise) {
        return NumberStep.among(exercise.steps())
                .get(exercise.steps().size() - 1)
                .value();
    }

    private static List<String> ids(Exercise exercise) {
        return exercise.steps().stream().map(Step::id).toList();
    }

    private static NumberStep step(String id, Value value) {
        return NumberStep.number(id, Text.EMPTY, Text.EMPTY, Unit.NONE, value);
    }

    private static Part part(String name, int steps) {
        return Part.of(
                Text.literal(name),
                Text.literal("Do " + name + "."),
                IntStream.rangeClosed(1, steps)
                        .mapToObj(number -> step(name + number, Value.of(number)))
                        .toList());
    }

    private static Exercise exerciseOf(Part... parts) {
        Exercise any = exercise("force-beam-1a-1");
        return new Exercise(Text.EMPTY, any.structure(), any.drawing(), List.of(), List.of(parts), List::of);
    }

    private static Exercise exercise(String code) {
        return Catalogue.variant(Code.read(code).orElseThrow()).orElseThrow().exercise();
    }
}
