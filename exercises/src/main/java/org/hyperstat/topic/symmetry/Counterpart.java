package org.hyperstat.topic.symmetry;

import org.hyperstat.quantity.Quantity;

/** Says that some force is a multiple of this one. */
record Counterpart(Quantity.Local force, double factor) {
    Counterpart times(double multiple) {
        return new Counterpart(force, factor * multiple);
    }
}
