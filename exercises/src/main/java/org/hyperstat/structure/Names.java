package org.hyperstat.structure;

import java.util.Map;
import java.util.Set;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;

/** Looks names up, and says what was probably meant when one is unknown. */
public final class Names {
    private static final Set<String> KINDS =
            Set.of("node", "nodes", "member", "members", "support", "supports", "hinge", "load", "live");

    private Names() {}

    public static <T> T find(Map<String, T> known, String kind, String name) {
        T found = known.get(name);
        if (found == null) {
            throw new StructureException(Spelling.unknown(kind(kind), name, known.keySet()));
        }
        return found;
    }

    /** The word for a kind of entry. One that no model here has stays as it is. */
    static Text kind(String kind) {
        return KINDS.contains(kind) ? StructureFaults.text("kind." + kind) : Text.literal(kind);
    }
}
