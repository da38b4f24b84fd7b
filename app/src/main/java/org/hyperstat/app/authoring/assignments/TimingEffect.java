package org.hyperstat.app.authoring.assignments;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link TimingChange} does to the students.
 *
 * @param others the line for those who have neither started nor an extension
 * @param lines the students whom it concerns, the worst affected first
 * @param releasesSolutions whether the worked solutions come out because of it
 */
public record TimingEffect(Line others, List<Line> lines, boolean releasesSolutions) {
    private static final int MOST_SHOWN = 50;

    /** From the worst to the most harmless. */
    public enum Outcome {
        ENDS_NOW,
        SHORTER,
        /** It was handed in because its time was up, and is open again. */
        REOPENED,
        /** The time was over, and now the student can start or go on. */
        GOES_ON,
        LONGER,
        /** There is time, but the student has seen the solution. */
        BARRED,
        /** There is time, but the student has handed in by choice. */
        HANDED_IN,
        /** The new end has passed too. */
        STILL_OVER,
        UNCHANGED;

        public boolean takesTime() {
            return this == ENDS_NOW || this == SHORTER;
        }

        public boolean givesTime() {
            return this == REOPENED || this == GOES_ON || this == LONGER;
        }
    }

    /**
     * One student.
     *
     * @param student null in the line for all others
     * @param attempt as it was before the change; null if they have not started
     * @param points those of the attempt after the change
     */
    public record Line(
            @Nullable RosterEntry student,
            @Nullable Attempt attempt,
            Outcome outcome,
            WorkingTime before,
            WorkingTime after,
            @Nullable Double points) {
        public boolean changesPoints() {
            return attempt != null && !Objects.equals(attempt.points(), points);
        }

        public boolean isHarmed() {
            Double old = attempt == null ? null : attempt.points();
            return outcome.takesTime() || (old != null && points != null && points < old);
        }
    }

    public TimingEffect {
        lines = lines.stream()
                .sorted(Comparator.comparing((Line line) -> !line.isHarmed()).thenComparing(Line::outcome))
                .toList();
    }

    /** Whether anyone loses time or points, or solutions come out. */
    public boolean isHarmful() {
        return releasesSolutions || others.isHarmed() || lines.stream().anyMatch(Line::isHarmed);
    }

    /** How many attempts have one of those outcomes. */
    public long attemptsWith(Predicate<Outcome> wanted) {
        return lines.stream()
                .filter(line -> line.attempt() != null && wanted.test(line.outcome()))
                .count();
    }

    public long attemptsEnded() {
        return attemptsWith(Outcome.ENDS_NOW::equals);
    }

    public long scoresChanged() {
        return lines.stream().filter(Line::changesPoints).count();
    }

    /** As many lines as a page lists. */
    public List<Line> shown() {
        return Stream.concat(
                        Stream.of(others).filter(line -> line.outcome() != Outcome.UNCHANGED),
                        lines.stream().limit(MOST_SHOWN))
                .toList();
    }

    public int notShown() {
        return Math.max(0, lines.size() - MOST_SHOWN);
    }
}
