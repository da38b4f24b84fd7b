package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.topic.statics.EquilibriumTerms;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.work.WorkIntegral;

/** States that are asked at one section. A wrong ordinate is taken as the whole state too large or too small by that factor. */
final class ProbedStates implements AskedStates {
    private final ForceFields fields;
    private final ForceSolution solution;
    private final Slips slips;
    private final List<Double> ordinates;

    ProbedStates(ForceFields fields, ForceSolution solution, Slips slips) {
        this.fields = fields;
        this.solution = solution;
        this.slips = slips;
        this.ordinates = IntStream.rangeClosed(0, fields.choice().size())
                .mapToObj(i -> Value.of(solution.state(i).value(fields.probe())).key())
                .toList();
    }

    @Override
    public List<Step> steps(int i) {
        return List.of(fields.probed(
                i,
                Value.of(ordinates.get(i))
                        .withTerms(() -> new EquilibriumTerms(fields.structure(), solution.state(i)).of(fields.probe()))
                        .withSlips(() -> slips.of(i, fields.probe()))));
    }

    @Override
    public List<Rule> delta(int i, int k) {
        double key = fields.reference().stiffness() * solution.delta(i, k);
        return List.of(new Rule(stateIds(IntStream.of(i, k)), known -> {
            double imposed = k == 0 && scale(known, 0) != 1 ? imposedPart(i) : 0;
            return scale(known, i) * (scale(known, k) * (key - imposed) + imposed);
        }));
    }

    @Override
    public List<Rule> superposed(Quantity quantity, List<String> xIds) {
        if (!(quantity instanceof Quantity.Local local)) {
            return List.of();
        }
        double[] inStates = new double[ordinates.size()];
        Arrays.setAll(inStates, i -> solution.state(i).value(local));
        List<Integer> used = IntStream.range(1, inStates.length)
                .filter(i -> Value.of(inStates[i]).key() != 0)
                .boxed()
                .toList();
        List<String> inputs =
                new ArrayList<>(used.stream().map(i -> xIds.get(i - 1)).toList());
        inputs.addAll(stateIds(IntStream.range(0, inStates.length)));
        return List.of(new Rule(inputs, known -> {
            double sum = scale(known, 0) * inStates[0];
            for (int i : used) {
                sum += scale(known, i) * inStates[i] * known.of(xIds.get(i - 1));
            }
            return sum;
        }));
    }

    @Override
    public List<Rule> fromUnitState(int i, ToDoubleFunction<Response> value) {
        double key = value.applyAsDouble(solution.state(i));
        return List.of(
                ordinates.get(i) == 0
                        ? Rule.constant(key)
                        : Rule.of(fields.scope().stateId(i), key / ordinates.get(i)));
    }

    private double scale(Rule.Known known, int state) {
        return ordinates.get(state) == 0 ? 1 : known.of(fields.scope().stateId(state)) / ordinates.get(state);
    }

    /** The fields of those states that have an ordinate to scale them by. */
    private List<String> stateIds(IntStream states) {
        return states.distinct()
                .filter(i -> ordinates.get(i) != 0)
                .mapToObj(fields.scope()::stateId)
                .toList();
    }

    private double imposedPart(int i) {
        if (fields.structure().loads().stream().allMatch(Givens::isForce)) {
            return 0;
        }
        return fields.reference().stiffness()
                * solution.terms(i, 0).stream()
                        .filter(term -> WorkIntegral.isImposed(term.kind()))
                        .mapToDouble(WorkTerm::value)
                        .sum();
    }
}
