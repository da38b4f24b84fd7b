package org.hyperstat.solver;

import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.grillage.GrillageAnalysis;
import org.hyperstat.solver.space.SpaceStability;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.SpaceStructure;

/** The quantities of any kind of model. Keep one for several questions, since it solves the model only once. */
@FunctionalInterface
public interface ModelAnalysis {
    static ModelAnalysis of(StructuralModel model) {
        if (model instanceof Structure plane) {
            return Analysis.of(plane)::value;
        }
        if (model instanceof Grillage grillage) {
            return GrillageAnalysis.of(grillage)::value;
        }
        if (model instanceof SpaceStructure space) {
            SpaceStability stability = SpaceStability.of(space);
            return quantity -> stability.value(space.quantity(quantity.toString()));
        }
        throw new IllegalArgumentException("no solver for " + model.getClass());
    }

    /**
     * The value of a quantity.
     *
     * @throws org.hyperstat.structure.StructureException with the reason, if the model has none
     */
    double value(Quantity quantity);
}
