package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.Locale;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.LinearForm;

/**
 * An equation between ordinates: its form must vanish.
 *
 * @param members the two members that turn together, or the one that is clamped; otherwise none
 */
record Condition(Kind kind, String node, List<String> members, LinearForm form) {
    /** What the equation says. */
    enum Kind {
        CONTINUITY,
        CLAMP,
        JOINT,
        SHEAR
    }

    Text description() {
        return BetaLineTopic.WORDS.text(
                "condition." + kind.name().toLowerCase(Locale.ROOT), node, String.join(", ", members));
    }
}
