package org.hyperstat.solver;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.space.SpaceStability;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.space.SpaceStructure;

/** The quantities of any kind of model. Keep one for several questions, since it solves the model only once. */
@FunctionalInterface
public interface ModelAnalysis {
    static ModelAnalysis of(StructuralModel model) {
        if (model instanceof Structure plane) {
            return Analysis.of(plane)::value;
        }
        if (model instanceof SpaceStructure space) {
            SpaceStability stability = SpaceStability.of(space);
            return quantity -> stability.value(space.quantity(quantity.toString()));
        }
        return Provider.ALL.stream()
                .flatMap(provider -> provider.analysisOf(model).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no solver for " + model.getClass()));
    }

    /**
     * The solver for a further kind of model, listed in {@code META-INF/services}. One that builds on this package, as
     * that of grillages does, is found in this way because a reference to it would make a cycle.
     */
    interface Provider {
        List<Provider> ALL = ServiceLoader.load(Provider.class, Provider.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();

        /** Empty for a model of another kind. */
        Optional<ModelAnalysis> analysisOf(StructuralModel model);
    }

    /**
     * The value of a quantity.
     *
     * @throws org.hyperstat.structure.StructureException with the reason, if the model has none
     */
    double value(Quantity quantity);
}
