package org.hyperstat.topic.betaline;

import org.hyperstat.quantity.Quantity;
import org.hyperstat.topic.statics.LinearForm;

/**
 * What causes the line: a kink at X_n in the unloaded structure.
 *
 * @param size six times the kink, as all rotations are taken six-fold
 */
record Kink(Ordinate ordinate, double size) {
    static Kink unit(Ordinate ordinate) {
        return new Kink(ordinate, 6);
    }

    LinearForm at(Quantity.AtSection section) {
        return LinearForm.of(ordinate.section().equals(section) ? size : 0);
    }
}
