package org.hyperstat.structure;

import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The words for what is wrong with a structure or its file. */
public final class StructureFaults {
    private static final Wording WORDS = Wording.of(StructureFaults.class);

    private StructureFaults() {}

    public static Text text(String key, Object... arguments) {
        return WORDS.verbatim(key, arguments);
    }
}
