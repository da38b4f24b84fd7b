package org.hyperstat.drawing.space;

import org.hyperstat.text.Text;

/** Whether a drawing gives dimensions, and whether its numbers are in the units of the exercises. */
enum Measures {
    WITH_UNITS,
    PLAIN,
    NONE;

    Text amount(double value, String unit) {
        return this == WITH_UNITS ? Text.of(Text.number(value), Text.literal(unit)) : Text.number(value);
    }
}
