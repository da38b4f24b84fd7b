package org.hyperstat.topic.misreading;

import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.ResultSteps;
import org.jspecify.annotations.Nullable;

/** Solves a plane structure by the force method alone. No misread value is handed out, so none needs a second method. */
final class QuickAnalysis implements ModelAnalysis {
    private final Structure structure;
    private final ForceSolution solution;
    private @Nullable Analysis full;

    QuickAnalysis(Structure structure) {
        this.structure = structure;
        this.solution = ForceMethod.solve(structure);
    }

    @Override
    public double value(Quantity quantity) {
        if (quantity instanceof Quantity.X x) {
            return solution.x(x.i());
        }
        if (quantity instanceof Quantity.Delta delta) {
            return solution.delta(delta.i(), delta.k());
        }
        if (quantity instanceof Quantity.InState state) {
            return ResultSteps.valueIn(solution.state(state.state()), state.of());
        }
        if (quantity instanceof Quantity.Local
                || (quantity instanceof Quantity.AlongMember && structure.live().isEmpty())) {
            return ResultSteps.valueIn(solution.result(), quantity);
        }
        if (full == null) {
            full = Analysis.of(structure);
        }
        return full.value(quantity);
    }
}
