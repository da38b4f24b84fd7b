package org.hyperstat.drill;

import java.util.Locale;

/** What is timed, each with the page that it leads to. */
enum Action {
    START,
    SAVE,
    /** Going on to the next task, or to the review before the hand-in. It has no target. */
    TURN,
    HAND_IN;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
