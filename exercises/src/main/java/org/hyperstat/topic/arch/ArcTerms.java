package org.hyperstat.topic.arch;

import java.util.List;
import java.util.function.Supplier;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Terms;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Load;
import org.hyperstat.topic.statics.Reference;

/**
 * The {@link Terms} of a coefficient on circular arcs: each factor of one moment's formula, times each of the other's, times their
 * elementary integral. They are large beside their sum, as 1 and cos φ are beside 1 − cos φ.
 */
record ArcTerms(Supplier<ForceSolution> solved, Reference reference) {
    /** Two factors, the integral and their product. */
    private static final int ROUNDINGS = 4;

    /** The step with these terms beside those that it has. */
    NumberStep addedTo(NumberStep step, Quantity.Delta delta) {
        return step.with(value -> value.withTerms(() -> Terms.of(value.terms(), Terms.rounded(ROUNDINGS, of(delta)))));
    }

    private double of(Quantity.Delta delta) {
        ForceSolution solution = solved.get();
        List<Load> loads = delta.k() == 0 ? solution.structure().loads() : List.of();
        return Terms.of(solution.structure().members().stream()
                .filter(member -> member.axis().shape() == Axis.Shape.ARC)
                .flatMap(arc -> ArcStretch.of(arc, loads).stream())
                .mapToDouble(stretch -> reference.stiffness()
                        / stretch.member().section().ei()
                        * ArcStretch.radius(stretch.member())
                        * stretch.moment(solution.state(delta.i()))
                                .termsWith(stretch.moment(solution.state(delta.k())), stretch)));
    }
}
