package org.hyperstat.quantity;

import java.util.function.Predicate;
import org.hyperstat.text.UnreadableException;

/** A released reaction or section force. X = 1 means that it has the value +1, or −1 if it is reversed. */
public record Redundant(Quantity.Local released, boolean reversed) {
    public Redundant {
        if (released.component().isDisplacement()) {
            throw new UnreadableException(QuantityFaults.text("redundant.displacement", released));
        }
    }

    public static Redundant of(Quantity.Local released) {
        return new Redundant(released, false);
    }

    /** Reads {@code B.Fy} or {@code -AB.M@end}; see {@link Quantity#parse(String)}. */
    public static Redundant parse(String text) {
        return parse(text, name -> true);
    }

    public static Redundant parse(String text, Predicate<String> isNode) {
        String written = text.strip();
        boolean reversed = written.startsWith("-") || written.startsWith("−");
        if (Quantity.parse(reversed ? written.substring(1) : written, isNode) instanceof Quantity.Local local) {
            return new Redundant(local, reversed);
        }
        throw new UnreadableException(QuantityFaults.text("redundant.none", written));
    }

    /** The value of the released quantity under X = 1. */
    public int sign() {
        return reversed ? -1 : 1;
    }

    public Redundant opposite() {
        return new Redundant(released, !reversed);
    }

    @Override
    public String toString() {
        return (reversed ? "-" : "") + released;
    }
}
