package org.hyperstat.app.sheet;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Verdict;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What is said at a marked step or stretch.
 *
 * @param earned the points, where they may be shown
 * @param words the remark and the diagnosis
 * @param lacksPrimarySystem whether the answer belongs to a choice that is no primary system
 */
public record Feedback(
        Verdict verdict,
        @Nullable Double earned,
        List<Text> words,
        boolean lacksPrimarySystem,
        @Nullable Drawing motion) {

    static Feedback of(Mark mark) {
        List<Text> words = new ArrayList<>();
        if (mark.remark() != null) {
            words.add(mark.remark());
        }
        // A diagram's diagnosis is that of a stretch, and is said there.
        if (mark.diagnosis() != null && mark.stretches().isEmpty()) {
            words.add(mark.diagnosis().hint());
        }
        return new Feedback(mark.verdict(), mark.points(), words, false, mark.motion());
    }

    static Feedback bare(Verdict verdict) {
        return new Feedback(verdict, null, List.of(), false, null);
    }

    static Feedback unreadable(Text cause) {
        return new Feedback(Verdict.UNREADABLE, null, List.of(cause), false, null);
    }

    static Feedback withoutPrimarySystem(Verdict ofChoice) {
        return new Feedback(ofChoice, null, List.of(), true, null);
    }
}
