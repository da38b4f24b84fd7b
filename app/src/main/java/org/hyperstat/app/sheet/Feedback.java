package org.hyperstat.app.sheet;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.grader.Diagnosis;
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
        return new Feedback(mark.verdict(), mark.points(), wordsOf(mark), false, mark.motion());
    }

    /** A mark's remark and diagnosis. A diagnosis that a diagram has from one of its stretches is said only there. */
    public static List<Text> wordsOf(Mark mark) {
        List<Text> words = new ArrayList<>();
        if (mark.remark() != null) {
            words.add(mark.remark());
        }
        Diagnosis diagnosis = mark.diagnosis();
        if (diagnosis != null && mark.stretches().stream().map(Mark::diagnosis).noneMatch(diagnosis::equals)) {
            words.add(diagnosis.hint());
        }
        return words;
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
