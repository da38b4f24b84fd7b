package org.hyperstat.grader.hand;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Place;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.topic.storey.StoreyProblem;
import org.hyperstat.topic.unitload.UnitLoadProblem;
import org.hyperstat.topic.virtual.VirtualDisplacementProblem;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A student who makes no mistake, but calculates by hand: every product, sum and result is rounded, and the work goes on with
 * the rounded values. It knows none of the grader's rules. Choices, counts and the shapes of diagrams are the keys.
 */
public final class HandStudent {
    private final Hand hand;
    private final ByForceMethod.Habits habits;

    /** The dice decide how it solves equations and how it gets section forces. */
    public HandStudent(int figures, Dice dice) {
        this(figures, dice, DoubleUnaryOperator.identity());
    }

    /** One who does make a mistake: {@code slip} gives what is written down in place of each result. */
    public HandStudent(int figures, Dice dice, DoubleUnaryOperator slip) {
        hand = new Hand(figures, slip);
        habits = new ByForceMethod.Habits(dice.chance(50), dice.chance(50));
    }

    /** Works the variant, and answers the steps of the exercise, for the primary system that it is posed for. */
    public Answers answers(Variant variant, Exercise asked) {
        Calculation calculation = calculation(variant, asked);
        Map<String, String> typed = new HashMap<>();
        NumberStep.among(asked.steps()).stream()
                .filter(step -> step.kind().isMeasured())
                .forEach(step -> typed.put(step.id(), Double.toString(calculation.number(step))));
        asked.steps().stream().flatMap(step -> step.asDiagram().stream()).forEach(diagram -> {
            for (DiagramStep.Stretch stretch : diagram.stretches()) {
                Map.of(stretch.startField(), Place.at(stretch.from()), stretch.endField(), Place.before(stretch.to()))
                        .forEach((field, place) -> typed.put(
                                field,
                                Double.toString(
                                        calculation.ordinate(diagram, diagram.quantityAt(stretch.member(), place)))));
            }
        });
        return asked.keys().with(typed);
    }

    private Calculation calculation(Variant variant, Exercise asked) {
        String family = variant.code().family();
        Problem problem = variant.problem();
        Exercise usual = problem.pose();
        JsonNode givens =
                JsonMapper.shared().readTree(StoredProblem.write(problem)).path("problem");
        double stiffness = givens.path("reference").path("stiffness").asDouble(0);
        return switch (family) {
            case "force-beam", "force-frame", "force-truss", "force-imposed", "ring-arch" ->
                new ByForceMethod(hand, (Structure) asked.structure(), stiffness, habits);
            case "unit-load" -> new ByUnitLoad(hand, (UnitLoadProblem) problem);
            case "symmetry-frame" ->
                new ByHalfSystems(
                        hand,
                        (Structure) asked.structure(),
                        Stream.concat(usual.steps().stream(), asked.steps().stream())
                                .toList(),
                        stiffness,
                        habits);
            case "virtual-displacement" ->
                new ByVirtualDisplacement(hand, (VirtualDisplacementProblem) problem, NumberStep.among(usual.steps()));
            case "continuous-beam", "influence-line", "envelope" -> new ByThreeMoments(hand, usual, givens);
            case "storey-frame" -> new BySlopeDeflection(hand, (StoreyProblem) problem, usual.steps());
            case "beta-line" -> new ByStepwiseElimination(hand, usual, givens);
            case "grillage" -> new ByCrossingForces(hand, (Grillage) usual.structure(), givens, habits);
            case "pulsating-bar" -> new ByMettlersFormulas(hand, givens);
            case "symmetry-split" -> new ByHalvingLoads(hand, (Structure) usual.structure());
            default -> throw new IllegalArgumentException("no hand calculation for " + family);
        };
    }
}
