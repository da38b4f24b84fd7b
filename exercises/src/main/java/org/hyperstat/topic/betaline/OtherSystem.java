package org.hyperstat.topic.betaline;

import org.hyperstat.text.Text;

/**
 * A system that is only described in words.
 *
 * @param across the posts of a tall frame, or the crossings over a grillage's width; 1 for the other kinds
 * @param along its spans, bays, panels, storeys or crossings in the long direction
 */
record OtherSystem(SystemKind kind, int across, int along) {
    /** The same however long the system is. In a grillage it counts crossings, each of which has two ordinates. */
    int freeUnknowns() {
        return switch (kind) {
            case BEAM -> 1;
            case OPEN_FRAME, VIERENDEEL -> 2;
            case CLOSED_FRAME -> 3;
            case TALL_FRAME, GRILLAGE -> across;
        };
    }

    /** The degree of indeterminacy with hinged feet, and without torsion in a grillage. */
    int degree() {
        return switch (kind) {
            case BEAM -> along - 1;
            case OPEN_FRAME -> 2 * along - 1;
            case CLOSED_FRAME -> 4 * along - 1;
            case VIERENDEEL -> 3 * along;
            case TALL_FRAME -> 3 * (across - 1) * along - across;
            case GRILLAGE -> across * along;
        };
    }

    Text description() {
        return BetaLineTopic.WORDS.text(kind.key("other"), across, along);
    }

    Text reason() {
        return BetaLineTopic.WORDS.text(kind.key("reason"));
    }
}
