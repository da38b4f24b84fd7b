package org.hyperstat.structure;

import java.util.Map;
import org.hyperstat.text.Spelling;

/** Looks names up, and says what was probably meant when one is unknown. */
public final class Names {
    private Names() {}

    public static <T> T find(Map<String, T> known, String kind, String name) {
        T found = known.get(name);
        if (found == null) {
            throw new StructureException(Spelling.unknown(kind, name, known.keySet()));
        }
        return found;
    }
}
