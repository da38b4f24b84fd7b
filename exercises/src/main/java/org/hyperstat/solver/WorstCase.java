package org.hyperstat.solver;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;

/**
 * An extreme of a quantity, and where the live load stands for it.
 *
 * @param quantity where the extreme occurs
 * @param value the quantity under the structure's loads and the live load together
 * @param stretches the line load, split at the zeros of the influence line and at the ends of members
 * @param axles those on the path; one that counts from one side of a jump stands a few billionths of a length to that side
 */
public record WorstCase(
        Quantity.Local quantity, double value, List<Load.Line> stretches, List<Load.Concentrated> axles) {
    public WorstCase {
        stretches = List.copyOf(stretches);
        axles = List.copyOf(axles);
    }

    /** The live load in this place, as ordinary loads. */
    public List<Load> loads() {
        return Stream.<Load>concat(stretches.stream(), axles.stream()).toList();
    }
}
