package org.hyperstat.app.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        return new Feedback(mark.verdict(), mark.points(), wordsOf(mark), false, mark.motion());
    }

    static Feedback ofStretch(Mark stretch, Mark diagram) {
        return new Feedback(stretch.verdict(), stretch.points(), wordsOf(stretch, diagram), false, null);
    }

    /** A step's remark and diagnosis. A diagnosis that a diagram has from a single stretch is said only there. */
    public static List<Text> wordsOf(Mark step) {
        return words(step, stretchesThatShare(step) != 1);
    }

    /** The same for a stretch. A diagnosis that several share, such as a misreading, is said once, at the diagram. */
    public static List<Text> wordsOf(Mark stretch, Mark diagram) {
        return words(stretch, !sameDiagnosis(stretch, diagram) || stretchesThatShare(diagram) == 1);
    }

    private static List<Text> words(Mark mark, boolean withDiagnosis) {
        List<Text> words = new ArrayList<>();
        if (mark.remark() != null) {
            words.add(mark.remark());
        }
        if (mark.diagnosis() != null && withDiagnosis) {
            words.add(mark.diagnosis().hint());
        }
        return words;
    }

    private static long stretchesThatShare(Mark diagram) {
        return diagram.stretches().stream()
                .filter(stretch -> sameDiagnosis(stretch, diagram))
                .count();
    }

    private static boolean sameDiagnosis(Mark one, Mark other) {
        return one.diagnosis() != null
                && other.diagnosis() != null
                && one.diagnosis()
                        .hint()
                        .plain(Locale.ENGLISH)
                        .equals(other.diagnosis().hint().plain(Locale.ENGLISH));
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
