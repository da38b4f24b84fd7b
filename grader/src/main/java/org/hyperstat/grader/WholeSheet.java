package org.hyperstat.grader;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.jspecify.annotations.Nullable;

/**
 * The marks of a sheet, and the rules that look at all of them together.
 *
 * @param explained the steps whose wrong answer fits a typical slip
 * @param findings how each field was judged
 * @param misreadAt the step that pays for a misreading, if the sheet is marked for one
 */
record WholeSheet(
        Result result,
        Set<String> explained,
        Map<String, Finding> findings,
        @Nullable String misreadAt) {
    /** The steps that cost points because they are wrong themselves. */
    static List<Mark> charged(Result result) {
        return result.marks().stream()
                .filter(mark -> mark.verdict() == Verdict.WRONG || mark.verdict() == Verdict.CLOSE)
                .toList();
    }

    /** The same marks, with that of one step changed. */
    WholeSheet with(String step, UnaryOperator<Mark> change) {
        List<Mark> marks = result.marks().stream()
                .map(mark -> mark.step().equals(step) ? change.apply(mark) : mark)
                .toList();
        return new WholeSheet(new Result(result.exercise(), marks), explained, findings, misreadAt);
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
                        .map(mark -> choosesRedundants(mark) ? mark : withoutChance(mark, doubts))
                        .map(mark -> repeatsAnUnnamedSlip(mark) ? mark.diagnosed(null) : mark)
                        .map(mark -> StateCritique.of(this, mark))
                        .toList());
    }

    /** Whether the step holds a wrong measured number that fits no slip and no misreading, and follows from no invented one. */
    private boolean isUnexplained(NumberStep step) {
        Mark mark = result.mark(step.id()).orElseThrow();
        return step.kind().isMeasured()
                && mark.verdict() == Verdict.WRONG
                && !explained.contains(step.id())
                && !namesAMisreading(mark)
                && mark.remark() == null;
    }

    /** A slip that could not be named where it was charged is not named where it seems to recur. */
    private boolean repeatsAnUnnamedSlip(Mark mark) {
        Diagnosis repeated = mark.diagnosis();
        return repeated != null
                && mark.verdict() == Verdict.FOLLOW_THROUGH
                && charged(result).stream()
                        .map(Mark::diagnosis)
                        .noneMatch(first -> first != null && first.id().equals(repeated.id()));
    }

    private boolean choosesRedundants(Mark mark) {
        return result.exercise().step(mark.step()).flatMap(Step::asRedundants).isPresent();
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
