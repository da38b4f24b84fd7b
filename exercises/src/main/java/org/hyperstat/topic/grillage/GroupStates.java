package org.hyperstat.topic.grillage;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.hyperstat.solver.grillage.GrillageAnalysis;

/** The general solver's view of the primary system. It has one redundant for each crossing, which are added up by groups. */
final class GroupStates {
    private final GrillageProblem problem;
    private final GrillageAnalysis analysis;

    GroupStates(GrillageProblem problem) {
        this.problem = problem;
        this.analysis = GrillageAnalysis.of(problem.grillage());
    }

    Response result() {
        return analysis.response();
    }

    /** EI_c δ_ik. */
    double value(Quantity.Delta delta) {
        double sum = 0;
        for (int i : redundants(delta.i())) {
            for (int k : redundants(delta.k())) {
                sum += analysis.value(new Quantity.Delta(i, k));
            }
        }
        return problem.stiffness() * sum;
    }

    Response state(int i) {
        return new Sum(redundants(i).stream().map(analysis::state).toList());
    }

    private List<Integer> redundants(int group) {
        if (group == 0) {
            return List.of(0);
        }
        return problem.group(group).stream()
                .map(crossing ->
                        1 + problem.grillage().redundants().indexOf(Redundant.of(problem.crossingForce(crossing))))
                .toList();
    }

    private record Sum(List<Response> states) implements Response {
        @Override
        public double atNode(String node, Component component) {
            return states.stream()
                    .mapToDouble(state -> state.atNode(node, component))
                    .sum();
        }

        @Override
        public Curve along(String member, Component component) {
            List<Curve> curves =
                    states.stream().map(state -> state.along(member, component)).toList();
            List<Double> breaks =
                    curves.stream().flatMap(curve -> curve.breaks().stream()).toList();
            return Grid.straight(curves.get(0).length(), breaks)
                    .curve(s ->
                            curves.stream().mapToDouble(curve -> curve.at(s)).sum());
        }
    }
}
