package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.Locale;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.LinearForm;

/**
 * An equation between unknowns: its form must vanish.
 *
 * @param station how far along the way of the elimination it is met
 * @param members those that it speaks of
 */
record Condition(Kind kind, double station, String node, List<String> members, LinearForm form) {
    /** What the equation says. */
    enum Kind {
        CONTINUITY,
        CLAMP,
        THREE_MOMENTS,
        JOINT,
        SHEAR,
        CROSSING
    }

    /** Whether it holds in a primary system too. */
    boolean isEquilibrium() {
        return kind == Kind.JOINT || kind == Kind.SHEAR || kind == Kind.CROSSING;
    }

    Text description() {
        return BetaLineTopic.WORDS.text(
                "condition." + kind.name().toLowerCase(Locale.ROOT), node, String.join(", ", members));
    }
}
