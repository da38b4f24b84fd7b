package org.hyperstat.grader;

import java.util.List;

/** Follow-through rewards method after a slip. This review takes it from a sheet that is not the student's own work. */
final class FootingReview {
    private FootingReview() {}

    static Result of(WholeSheet sheet) {
        Result result = sheet.result();
        return result.marks().stream().noneMatch(FootingReview::needsFooting)
                        || result.marks().stream().anyMatch(WholeSheet::namesAMisreading)
                        || new OwnWork(sheet).givesFooting()
                ? result
                : new Result(
                        result.exercise(),
                        result.marks().stream()
                                .map(FootingReview::withoutFooting)
                                .toList());
    }

    /**
     * Whether it has points that are not for a right answer. Those are follow-through, and the side and shape of a wrong
     * stretch, which most variants of a layout share.
     */
    private static boolean needsFooting(Mark mark) {
        return mark.stretches().isEmpty()
                ? mark.verdict() == Verdict.FOLLOW_THROUGH || (mark.verdict() == Verdict.WRONG && mark.points() > 0)
                : mark.stretches().stream().anyMatch(FootingReview::needsFooting);
    }

    private static Mark withoutFooting(Mark mark) {
        if (!needsFooting(mark)) {
            return mark;
        }
        List<Mark> stretches =
                mark.stretches().stream().map(FootingReview::withoutFooting).toList();
        boolean followed = mark.verdict() == Verdict.FOLLOW_THROUGH;
        return new Mark(
                mark.step(),
                followed ? Verdict.WRONG : mark.verdict(),
                stretches.stream().mapToDouble(Mark::points).sum(),
                mark.max(),
                followed ? null : mark.diagnosis(),
                followed
                        ? Grader.WORDS.text("remark.noFooting")
                        : stretches.isEmpty() ? mark.remark() : Grader.WORDS.text("remark.noFooting.diagram"),
                null,
                stretches);
    }
}
