package org.hyperstat.app.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.SpaceStructure;

/** What {@code solve} has to show for one kind of model. */
sealed interface SolveResults permits PlaneResults, GrillageResults, SpaceResults {
    /** Of a mechanism's independent motions, this many are described and drawn. */
    int MOST_MOTIONS = 6;

    static SolveResults of(StructuralModel model) {
        if (model instanceof Grillage grillage) {
            return new GrillageResults(grillage);
        }
        return model instanceof SpaceStructure space ? new SpaceResults(space) : new PlaneResults((Structure) model);
    }

    double value(Quantity quantity);

    /** Whether it is within the limits of the force method, and so solved by both. */
    boolean isCrossChecked();

    /** Says what moves, if anything does. */
    void motions(SolveReport report);

    /** Reports the forces and displacements of a stable model. */
    void results(SolveReport report);

    Drawing system();

    /** One of a mechanism's motions, counted from 0. */
    Drawing motion(int index);

    /** The section forces and the deflection of a stable model, by the last part of their file names. */
    Map<String, Drawing> diagrams();

    /** By the last part of their file names. */
    default Map<String, Drawing> drawings() {
        Map<String, Drawing> drawings = new LinkedHashMap<>();
        drawings.put("system", system());
        for (int i = 0; i < motionsShown(); i++) {
            drawings.put(i == 0 ? "motion" : "motion-" + (i + 1), motion(i));
        }
        if (isStable()) {
            drawings.putAll(diagrams());
        }
        return drawings;
    }

    default boolean isStable() {
        return count(Quantity.Count.MECHANISMS) == 0;
    }

    default int count(Quantity.Count count) {
        return (int) value(count);
    }

    default int motionsShown() {
        return Math.min(MOST_MOTIONS, count(Quantity.Count.MECHANISMS));
    }
}
