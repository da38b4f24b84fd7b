package org.hyperstat.quantity;

import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The words for what is wrong with a written quantity. */
final class QuantityFaults {
    private static final Wording WORDS = Wording.of(QuantityFaults.class);

    private QuantityFaults() {}

    static Text text(String key, Object... arguments) {
        return WORDS.verbatim(key, arguments);
    }
}
