package org.hyperstat.grader;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.NumberStep;

/**
 * The marks of a sheet, and the rules that look at all of them together.
 *
 * @param explained the steps whose wrong answer fits a typical slip
 * @param findings how each field was judged
 */
record WholeSheet(Result result, Set<String> explained, Map<String, Finding> findings) {
    /** The steps that cost points because they are wrong themselves. */
    static List<Mark> charged(Result result) {
        return result.marks().stream()
                .filter(mark -> mark.verdict() == Verdict.WRONG || mark.verdict() == Verdict.CLOSE)
                .toList();
    }

    /** Whether these marks for a misreading replace the plain ones: if they charge fewer steps, or as many and no slip explains
     * those. A misreading that leaves more slips than it saves steps does not explain the sheet. */
    boolean explainsMoreThan(WholeSheet plain) {
        List<Mark> before = charged(plain.result);
        int left = charged(result).size();
        int saved = before.size() - left;
        return left - 1 <= Math.max(1, saved)
                && result.score() >= plain.result.score() - 1e-9
                && (saved > 0
                        || (saved == 0
                                && !plain.explained.contains(before.get(0).step())));
    }

    /** Takes away what has no footing and the diagnoses that may well be chance, and names the faults of whole states. */
    Result reviewed() {
        long doubts = NumberStep.among(result.exercise().steps()).stream()
                .filter(this::isUnexplained)
                .count();
        Result grounded = FootingReview.of(this);
        return new Result(
                result.exercise(),
                grounded.marks().stream()
                        .map(mark -> isMeasured(mark) ? withoutChance(mark, doubts) : mark)
                        .map(mark -> StateCritique.of(this, mark))
                        .toList());
    }

    /** Whether the step holds a wrong measured number that fits no slip and no misreading, and follows from no invented one. */
    boolean isUnexplained(NumberStep step) {
        Mark mark = result.mark(step.id()).orElseThrow();
        return step.kind().isMeasured()
                && mark.verdict() == Verdict.WRONG
                && !explained.contains(step.id())
                && !namesAMisreading(mark)
                && mark.remark() == null;
    }

    private boolean isMeasured(Mark mark) {
        return result.exercise().step(mark.step()).orElseThrow().kind().isMeasured();
    }

    static boolean namesAMisreading(Mark mark) {
        return mark.diagnosis() != null && mark.diagnosis().id().startsWith(MisreadProblem.PREFIX);
    }

    /** Beside wrong numbers that nothing explains, a number that fits a slip is likely to do so by accident. */
    private static Mark withoutChance(Mark mark, long unexplained) {
        Diagnosis named = mark.diagnosis();
        boolean doubtful = named != null && !namesAMisreading(mark) && unexplained >= 2;
        List<Mark> stretches = mark.stretches().stream()
                .map(stretch -> withoutChance(stretch, unexplained))
                .toList();
        return new Mark(
                mark.step(),
                mark.verdict(),
                mark.points(),
                mark.max(),
                doubtful ? null : named,
                mark.remark(),
                mark.motion(),
                stretches);
    }
}
