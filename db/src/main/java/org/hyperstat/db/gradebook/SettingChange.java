package org.hyperstat.db.gradebook;

/**
 * One setting that a decision changed. The values are in no language, and empty where nothing is set.
 *
 * @param task its number, or 0 for the whole assignment
 * @param step its name as the author saw it, or empty for the whole task
 */
public record SettingChange(Setting setting, int task, String step, String before, String after) {
    public enum Setting {
        TRIES,
        PENALTY,
        LATE_DEDUCTION,
        LATE_PER_DAY,
        POINTS,
        TOLERANCE,
        CLOSE_BAND,
        CLOSE_SHARE,
        FOLLOW_THROUGH,
        VOID,
        /** For how many students the points that staff set for a step count. */
        OVERRIDES,
        MARKING_VERSION,
        /** The role of a member of staff, whose name stands in place of the step. */
        ROLE,
        OPENING,
        DUE_DATE,
        LATE_UNTIL,
        TIME_LIMIT,
        /** The date of a student's extension. */
        OWN_DATE,
        EXTRA_MINUTES,
        /** Its two values are when it began and ended. */
        OUTAGE
    }
}
