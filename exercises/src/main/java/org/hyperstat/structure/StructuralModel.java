package org.hyperstat.structure;

import java.util.List;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;

/** What an exercise or a file is about: a plane {@link Structure}, a grillage or a structure in space. */
public interface StructuralModel {
    /** The title, or the empty text. */
    String title();

    /** The redundants that force-method quantities refer to; empty if none are given. */
    List<Redundant> redundants();

    /**
     * Reads a quantity and checks its names and places against this model.
     *
     * @throws StructureException with the cause
     */
    Quantity quantity(String text);
}
