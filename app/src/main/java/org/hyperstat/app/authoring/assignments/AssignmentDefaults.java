package org.hyperstat.app.authoring.assignments;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Options;
import org.hyperstat.grader.MarkingVersion;

/** What a new assignment starts with, so that a first one needs only a task. */
public final class AssignmentDefaults {
    private static final int DAYS_AHEAD = 7;
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59);
    private static final int TRIES = 3;
    private static final double LATE_DEDUCTION = 0.2;
    private static final LocalTime EXAM_OPENS = LocalTime.of(10, 0);
    private static final int EXAM_MINUTES = 90;
    private static final Duration EXAM_WINDOW = Duration.ofHours(2);
    private static final int CODE_LENGTH = 6;

    private AssignmentDefaults() {}

    static Schedule schedule(AssignmentKind kind, ZonedDateTime now) {
        if (kind == AssignmentKind.PAPER) {
            return Schedule.OPEN;
        }
        ZonedDateTime nextWeek = now.plusDays(DAYS_AHEAD);
        if (kind == AssignmentKind.HOMEWORK) {
            return Schedule.dueAt(nextWeek.with(END_OF_DAY).toInstant());
        }
        Instant opens = nextWeek.with(EXAM_OPENS).toInstant();
        return new Schedule(opens, opens.plus(EXAM_WINDOW), null, EXAM_MINUTES, Tokens.legible(CODE_LENGTH));
    }

    public static MarkingSettings marking(AssignmentKind kind) {
        int version = MarkingVersion.newest().number();
        return kind == AssignmentKind.HOMEWORK
                ? new MarkingSettings(
                        MarkingSettings.NO_RULES, MarkingSettings.NO_RULES, TRIES, 0, LATE_DEDUCTION, false, version)
                : MarkingSettings.plain(version);
    }

    /** Homework asks for every state whole, where the family can. An exam has less time, and a tutor may have to type it in. */
    public static Options options(AssignmentKind kind) {
        return kind == AssignmentKind.HOMEWORK ? Options.DEFAULT.with(Depth.FULL) : Options.DEFAULT;
    }

    /** Level 2 is meant for homework, and level 3 for exams. */
    static int level(AssignmentKind kind) {
        return kind == AssignmentKind.HOMEWORK ? 2 : 3;
    }
}
