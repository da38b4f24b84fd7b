package org.hyperstat.db.assignments;

import org.jspecify.annotations.Nullable;

/**
 * What an assignment says about points. Rules are in the grader's JSON, and shares lie between 0 and 1.
 *
 * @param courseRules the course's rules as they were when the first student started
 * @param tries how often a step can be checked; null for any number of times
 * @param penalty the share of a step's points that each miss costs
 * @param lateDeduction the share that is taken off what is gained after the due date
 * @param latePerDay whether that is taken for each day begun, or once
 * @param version the number of the grader's marking version
 */
public record MarkingSettings(
        String courseRules,
        String rules,
        @Nullable Integer tries,
        double penalty,
        double lateDeduction,
        boolean latePerDay,
        int version) {
    /** Rules that set nothing. */
    public static final String NO_RULES = "{}";

    /** Any number of tries, and no deductions. */
    public static MarkingSettings plain(int version) {
        return new MarkingSettings(NO_RULES, NO_RULES, null, 0, 0, false, version);
    }

    public MarkingSettings withVersion(int other) {
        return new MarkingSettings(courseRules, rules, tries, penalty, lateDeduction, latePerDay, other);
    }

    public MarkingSettings withCourseRules(String other) {
        return new MarkingSettings(other, rules, tries, penalty, lateDeduction, latePerDay, version);
    }
}
