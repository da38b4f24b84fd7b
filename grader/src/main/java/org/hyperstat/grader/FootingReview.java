package org.hyperstat.grader;

import java.util.List;
import java.util.Set;
import org.hyperstat.exercise.NumberStep;

/** Follow-through rewards method after a slip. This review takes it from a sheet that is not the student's own work. */
final class FootingReview {
    /** With fewer wrong numbers that nothing explains, they are slips however little else is right. */
    private static final int UNEXPLAINED_WITHOUT_FOOTING = 3;

    /** Keys that many variants share, so that having them right shows nothing. */
    private static final Set<Double> COMMON_KEYS = Set.of(0.0, 0.5, 1.0);

    private FootingReview() {}

    static Result of(WholeSheet sheet) {
        Result result = sheet.result();
        return hasFooting(sheet)
                ? result
                : new Result(
                        result.exercise(),
                        result.marks().stream()
                                .map(FootingReview::withoutFollowThrough)
                                .toList());
    }

    private static boolean hasFooting(WholeSheet sheet) {
        Result result = sheet.result();
        List<NumberStep> numbers = NumberStep.among(result.exercise().steps());
        long unexplained = numbers.stream().filter(sheet::isUnexplained).count();
        long own = numbers.stream()
                .filter(step -> step.kind().isMeasured() && !COMMON_KEYS.contains(Math.abs(step.key())))
                .filter(step -> result.mark(step.id()).orElseThrow().verdict() == Verdict.CORRECT)
                .count();
        return unexplained < UNEXPLAINED_WITHOUT_FOOTING
                || UNEXPLAINED_WITHOUT_FOOTING * own > unexplained
                || result.marks().stream().anyMatch(WholeSheet::namesAMisreading);
    }

    private static Mark withoutFollowThrough(Mark mark) {
        List<Mark> stretches = mark.stretches().stream()
                .map(FootingReview::withoutFollowThrough)
                .toList();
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
}
