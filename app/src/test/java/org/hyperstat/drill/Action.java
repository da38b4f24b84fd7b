package org.hyperstat.drill;

import java.util.Locale;

/** What is timed, each with the page that it leads to. */
enum Action {
    START,
    SAVE,
    /** Going on to the next task, or to the review before the hand-in. It has no target. */
    TURN,
    HAND_IN,
    /** One of a crowd that signs in at once. It has no target. */
    SIGN_IN,
    /** A save while that crowd signs in. */
    RUSH_SAVE;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
