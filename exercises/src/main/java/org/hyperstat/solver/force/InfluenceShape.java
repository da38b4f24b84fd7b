package org.hyperstat.solver.force;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;

/**
 * The deflected shape that is the influence line of a quantity: for a force, that under a unit gap in its cut
 * (Müller-Breslau); for a displacement, that under a unit load in its direction (Maxwell).
 */
final class InfluenceShape implements Function<String, Curve> {
    private final Equilibrium equilibrium;
    private final Response deflected;

    InfluenceShape(Compatibility system, Quantity.Local quantity) {
        equilibrium = system.statics().equilibrium();
        Loading loading = quantity.component().isDisplacement()
                ? new Loading(equilibrium, List.of(WorkEquation.unitLoad(equilibrium.structure(), quantity)))
                : gapIn(equilibrium.cut(quantity), system);
        deflected = system.solve(loading, loading.deformations());
    }

    /** The unit force points down, against y. */
    @Override
    public Curve apply(String member) {
        Curve uy = deflected.along(member, Component.UY);
        return Grid.of(equilibrium.structure().member(member), uy.breaks()).curve(s -> -uy.at(s));
    }

    private static Loading gapIn(Cut cut, Compatibility system) {
        Equilibrium equilibrium = system.statics().equilibrium();
        double[] gap = new double[equilibrium.unknowns()];
        cut.addTo(gap, 0, 1);
        return Loading.dislocation(equilibrium, cut, system.forcedStrains(gap));
    }
}
