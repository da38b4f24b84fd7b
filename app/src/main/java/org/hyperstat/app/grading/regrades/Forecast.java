package org.hyperstat.app.grading.regrades;

import java.util.List;
import java.util.Map;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.db.gradebook.PointsChange;
import org.hyperstat.db.gradebook.SettingChange;

/**
 * What a regrade would do. It is stored without the students' names.
 *
 * @param marked how many attempts have points
 * @param changes the greatest loss first
 * @param overrides the points set by staff that it would change, or whose step it would void or restore
 */
record Forecast(
        List<SettingChange> amendments, int marked, List<PointsChange> changes, List<OverrideChange> overrides) {
    /**
     * What an override earns before and after.
     *
     * @param max what its step is worth afterwards; 0 if that is left out
     */
    record OverrideChange(int task, String step, PointsChange points, double max) {}

    /** A hash of the changed settings. The form sends it back, which proves that exactly these were previewed. */
    static String seal(List<SettingChange> amendments) {
        return Tokens.hash(amendments.toString());
    }

    public String seal() {
        return seal(amendments);
    }

    public long losses() {
        return changes.stream().filter(change -> change.gain() < 0).count();
    }

    public boolean isIdle() {
        return amendments.isEmpty() && changes.isEmpty();
    }

    /** With the students' names, which are given by attempt. An attempt that has been erased meanwhile is dropped. */
    Forecast named(Map<Long, String> names) {
        return new Forecast(
                amendments,
                marked,
                changes.stream()
                        .filter(change -> names.containsKey(change.attemptId()))
                        .map(change -> named(change, names))
                        .toList(),
                overrides.stream()
                        .filter(one -> names.containsKey(one.points().attemptId()))
                        .map(one -> new OverrideChange(one.task(), one.step(), named(one.points(), names), one.max()))
                        .toList());
    }

    private static PointsChange named(PointsChange change, Map<Long, String> names) {
        return new PointsChange(
                change.attemptId(), names.getOrDefault(change.attemptId(), ""), change.before(), change.after());
    }
}
