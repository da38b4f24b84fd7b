package org.hyperstat.topic.betaline;

import org.hyperstat.text.Text;

/** What the elimination solves for: an ordinate of the line, or a movement of the nodes that goes with it. */
sealed interface Unknown permits Ordinate, Movement {
    String id();

    /** For use within a formula. */
    String symbol();

    /** What stands for it in the index of its factors. */
    String index();

    Text label();

    /** The power of the metre in its unit. */
    int lengthPower();
}
