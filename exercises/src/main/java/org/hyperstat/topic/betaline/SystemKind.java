package org.hyperstat.topic.betaline;

import java.util.Locale;

/** The systems for which Thoms gives the number of free unknowns. */
enum SystemKind {
    /** Also a single-storey frame that is held sideways, which is worked in the same way. */
    BEAM,
    OPEN_FRAME,
    CLOSED_FRAME,
    VIERENDEEL,
    TALL_FRAME,
    GRILLAGE;

    /** The key of this kind's text on a subject. */
    String key(String subject) {
        return subject + "." + name().toLowerCase(Locale.ROOT);
    }
}
