package org.hyperstat.grader;

import java.util.List;
import java.util.Set;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.NumberStep;

/**
 * The marks of a sheet, and the rules that look at all of them together.
 *
 * @param explained the steps whose wrong answer fits a typical slip
 */
record WholeSheet(Result result, Set<String> explained) {
    /** With fewer wrong numbers that nothing explains, they are slips however little else is right. */
    private static final int UNEXPLAINED_WITHOUT_FOOTING = 3;

    /** Keys that many variants share, so that having them right shows nothing. */
    private static final Set<Double> COMMON_KEYS = Set.of(0.0, 0.5, 1.0);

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

    /** Takes follow-through away where it has no footing, and the diagnoses that may well be chance. */
    Result reviewed() {
        List<NumberStep> numbers = NumberStep.among(result.exercise().steps()).stream()
                .filter(step -> step.kind().isMeasured())
                .toList();
        long unexplained = 0;
        long own = 0;
        for (NumberStep step : numbers) {
            Mark mark = result.mark(step.id()).orElseThrow();
            unexplained += mark.verdict() == Verdict.WRONG
                            && !explained.contains(step.id())
                            && !namesAMisreading(mark)
                            && mark.remark() == null
                    ? 1
                    : 0;
            own += mark.verdict() == Verdict.CORRECT && !COMMON_KEYS.contains(Math.abs(step.key())) ? 1 : 0;
        }
        boolean footing = unexplained < UNEXPLAINED_WITHOUT_FOOTING
                || UNEXPLAINED_WITHOUT_FOOTING * own > unexplained
                || result.marks().stream().anyMatch(WholeSheet::namesAMisreading);
        long doubts = unexplained;
        return new Result(
                result.exercise(),
                result.marks().stream()
                        .map(mark -> footing ? mark : withoutFollowThrough(mark))
                        .map(mark -> isMeasured(mark) ? withoutChance(mark, doubts) : mark)
                        .toList());
    }

    private boolean isMeasured(Mark mark) {
        return result.exercise().step(mark.step()).orElseThrow().kind().isMeasured();
    }

    static boolean namesAMisreading(Mark mark) {
        return mark.diagnosis() != null && mark.diagnosis().id().startsWith(MisreadProblem.PREFIX);
    }

    private static Mark withoutFollowThrough(Mark mark) {
        List<Mark> stretches =
                mark.stretches().stream().map(WholeSheet::withoutFollowThrough).toList();
        if (mark.verdict() != Verdict.FOLLOW_THROUGH && stretches.equals(mark.stretches())) {
            return mark;
        }
        double points = stretches.stream().mapToDouble(Mark::points).sum();
        return new Mark(
                mark.step(),
                Verdict.WRONG,
                points,
                mark.max(),
                null,
                Grader.WORDS.text("remark.noFooting"),
                null,
                stretches);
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
