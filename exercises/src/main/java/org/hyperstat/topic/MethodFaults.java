package org.hyperstat.topic;

import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The words for what is wrong with a structure that a method does not take. */
public final class MethodFaults {
    private static final Wording WORDS = Wording.of(MethodFaults.class);

    private MethodFaults() {}

    public static Text text(String key, Object... arguments) {
        return WORDS.verbatim(key, arguments);
    }
}
