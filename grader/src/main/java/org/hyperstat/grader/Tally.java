package org.hyperstat.grader;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tries at one step so far. The best one counts, so a further try never costs points.
 *
 * @param last the latest try; null before the first, and after a change of the primary system that it rested on
 * @param best the try that counts
 * @param worth what the best try is worth after the penalty for the misses before it
 * @param points the same, with each gain weighted by the credit at the time when it was made
 * @param outdated whether the latest answer followed from an earlier one that has changed since
 * @param leftOver the latest answer for a primary system that has been given up
 */
record Tally(
        @Nullable Try last,
        @Nullable Try best,
        int tries,
        int misses,
        double worth,
        double points,
        boolean outdated,
        @Nullable StepAnswer leftOver) {
    static final Tally NONE = new Tally(null, null, 0, 0, 0, 0, false, null);

    record Try(StepAnswer answer, Mark mark) {}

    Tally tried(Try next, TryPolicy policy, double credit) {
        return entered(next, tries + (next.mark().verdict().isJudged() ? 1 : 0), misses, policy, credit);
    }

    /** Takes note of how the unchanged latest answer stands, now that other answers have changed. */
    Tally markedAgain(Mark now, TryPolicy policy, double credit) {
        if (last == null) {
            return this;
        }
        Mark before = last.mark();
        if (now.points() > before.points() || (isMiss(before) && !isMiss(now))) {
            return entered(new Try(last.answer(), now), tries, misses - (isMiss(before) ? 1 : 0), policy, credit);
        }
        if (isMiss(before) && MisreadingReview.paysForOne(now) && now.points() == before.points()) {
            // Later answers have shown what went wrong here.
            Try named = new Try(last.answer(), now);
            return new Tally(named, last.equals(best) ? named : best, tries, misses, worth, points, outdated, leftOver);
        }
        if (!outdated && before.verdict() == Verdict.FOLLOW_THROUGH && isMiss(now)) {
            // The step was worked properly, so bringing it up to date must not cost a try.
            return new Tally(last, best, tries - 1, misses, worth, points, true, null);
        }
        return this;
    }

    /** Its primary system was given up. Misses stay counted, or each new system would bring new guesses. */
    Tally lapsed() {
        return new Tally(null, null, misses, misses, 0, 0, false, last == null ? leftOver : last.answer());
    }

    /** The mark that this answer got, if it is the latest or the best one tried. */
    @Nullable
    Mark markOf(StepAnswer answer) {
        return Stream.of(last, best)
                .flatMap(Stream::ofNullable)
                .filter(tried -> tried.answer().means(answer))
                .map(Try::mark)
                .findFirst()
                .orElse(null);
    }

    boolean isCorrect() {
        return last != null && last.mark().verdict() == Verdict.CORRECT;
    }

    boolean isLeftOver(StepAnswer answer) {
        return leftOver != null && leftOver.means(answer);
    }

    boolean repeats(StepAnswer answer) {
        return last != null && last.answer().means(answer);
    }

    private Tally entered(Try next, int triesNow, int missesBefore, TryPolicy policy, double credit) {
        double offered = next.mark().points() * policy.shareAfter(missesBefore);
        return new Tally(
                next,
                offered >= worth ? next : best,
                triesNow,
                missesBefore + (isMiss(next.mark()) ? 1 : 0),
                Math.max(worth, offered),
                points + credit * Math.max(0, offered - worth),
                false,
                null);
    }

    private static boolean isMiss(Mark mark) {
        return mark.verdict() == Verdict.WRONG || mark.verdict() == Verdict.CLOSE;
    }
}
