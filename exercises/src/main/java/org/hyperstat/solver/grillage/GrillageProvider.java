package org.hyperstat.solver.grillage;

import java.util.Optional;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.grillage.Grillage;

/** Lets {@link ModelAnalysis} solve grillages. */
public final class GrillageProvider implements ModelAnalysis.Provider {
    @Override
    public Optional<ModelAnalysis> analysisOf(StructuralModel model) {
        return model instanceof Grillage grillage
                ? Optional.of(GrillageAnalysis.of(grillage)::value)
                : Optional.empty();
    }
}
