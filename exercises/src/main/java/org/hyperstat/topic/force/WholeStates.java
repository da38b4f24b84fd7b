package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.state.WholeState;
import org.hyperstat.topic.statics.ResultSteps;

/** States that are given whole, so that coefficients and results are worked out from the student's own diagrams. */
final class WholeStates implements AskedStates {
    private final ForceFields fields;
    private final ForceSolution solution;
    private final Structure unloaded;
    /** Without a load state, the first is that of X₁ = 1. */
    private final List<WholeState> asked;

    WholeStates(ForceFields fields, ForceSolution solution, Slips slips) {
        this.fields = fields;
        this.solution = solution;
        this.unloaded = fields.structure().withLoads(List.of());
        this.asked = IntStream.rangeClosed(fields.firstState(), fields.choice().size())
                .mapToObj(i -> new WholeState(fields.form(i), solution.state(i), force -> slips.of(i, force)))
                .toList();
    }

    @Override
    public List<Step> steps(int i) {
        return state(i).steps();
    }

    @Override
    public List<Rule> delta(int i, int k) {
        boolean withoutForces = k < fields.firstState();
        Structure deformed = k == 0 ? fields.structure() : unloaded;
        return WholeState.rules(
                withoutForces ? List.of(state(i)) : List.of(state(i), state(k)),
                List.of(),
                (own, known) -> fields.reference().stiffness()
                        * WorkEquation.terms(
                                        unloaded, own.get(0), deformed, withoutForces ? solution.state(0) : own.get(1))
                                .stream()
                                .mapToDouble(WorkTerm::value)
                                .sum());
    }

    @Override
    public List<Rule> superposed(Quantity quantity, List<String> xIds) {
        return WholeState.rules(asked, xIds, (own, known) -> {
            List<Double> factors = new ArrayList<>(fields.hasLoadState() ? List.of(1.0) : List.of());
            xIds.forEach(x -> factors.add(known.of(x)));
            return ResultSteps.valueIn(new Superposition(fields.structure(), own, factors), quantity);
        });
    }

    @Override
    public List<Rule> fromUnitState(int i, ToDoubleFunction<Response> value) {
        return WholeState.rules(List.of(state(i)), List.of(), (own, known) -> value.applyAsDouble(own.get(0)));
    }

    private WholeState state(int i) {
        return asked.get(i - fields.firstState());
    }

    /** The sum of the states, each times its factor. */
    private record Superposition(Structure structure, List<Response> states, List<Double> factors) implements Response {
        @Override
        public double atNode(String node, Component component) {
            return value(Quantity.atNode(node, component));
        }

        @Override
        public double value(Quantity.Local force) {
            return sum(i -> states.get(i).value(force));
        }

        @Override
        public Curve along(String member, Component force) {
            List<Curve> curves =
                    states.stream().map(state -> state.along(member, force)).toList();
            List<Double> breaks =
                    curves.stream().flatMap(curve -> curve.breaks().stream()).toList();
            return Grid.ofAxis(structure.member(member), breaks)
                    .curve(s -> sum(i -> curves.get(i).at(s)));
        }

        private double sum(IntToDoubleFunction inState) {
            return IntStream.range(0, states.size())
                    .mapToDouble(i -> factors.get(i) * inState.applyAsDouble(i))
                    .sum();
        }
    }
}
