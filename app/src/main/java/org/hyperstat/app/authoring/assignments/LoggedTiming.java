package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.gradebook.GradeDecision.Kind;
import org.hyperstat.db.gradebook.LogEntry;
import org.hyperstat.db.gradebook.SettingChange;
import org.hyperstat.db.gradebook.SettingChange.Setting;
import org.jspecify.annotations.Nullable;

/** Writes a change of timing as the settings of a log entry, and reads from such an entry what was there before. */
final class LoggedTiming {
    static final Set<Kind> KINDS = Set.of(Kind.DUE_DATE, Kind.EXTENSION, Kind.OUTAGE, Kind.OUTAGE_WITHDRAWN);

    private LoggedTiming() {}

    /** Empty if no time has changed. */
    static Optional<AssignmentChanged> of(TimingChange change, TimingEffect effect, long accountId) {
        Long entryId = change.entryId().orElse(null);
        List<SettingChange> settings =
                change.before().outages().equals(change.after().outages())
                        ? differences(values(change.before(), entryId), values(change.after(), entryId))
                        : outageSettings(change);
        List<TimingEffect.Line> rescored =
                effect.lines().stream().filter(TimingEffect.Line::changesPoints).toList();
        return settings.isEmpty()
                ? Optional.empty()
                : Optional.of(new AssignmentChanged(
                        change.plan().assignment(), kindOf(change), entryId, settings, rescored, accountId));
    }

    /** The timing without that change. Empty if what it changed has been changed again, or no longer fits the rest. */
    static Optional<Timing> undone(AssignmentPlan plan, LogEntry logged, Timing timing) {
        if (logged.kind() == Kind.OUTAGE) {
            return timing.outages().stream()
                    .filter(outage ->
                            outage.givenAt() != null && logged.amendments().contains(setting(outage)))
                    .findFirst()
                    .map(timing::without);
        }
        Long entryId = logged.entryId();
        Map<Setting, String> values = values(timing, entryId);
        if (logged.amendments().isEmpty()
                || !logged.amendments().stream().allMatch(one -> one.after().equals(values.get(one.setting())))) {
            return Optional.empty();
        }
        logged.amendments().forEach(one -> values.put(one.setting(), one.before()));
        return entryId == null
                ? Optional.of(schedule(values, timing.schedule().accessCode()))
                        .filter(LoggedTiming::isInOrder)
                        .map(timing::with)
                : Optional.of(timing.with(entryId, extension(values, plan.id(), entryId)));
    }

    private static Kind kindOf(TimingChange change) {
        if (!change.addedOutages().isEmpty()) {
            return Kind.OUTAGE;
        }
        if (!change.removedOutages().isEmpty()) {
            return Kind.OUTAGE_WITHDRAWN;
        }
        return change.entryId().isPresent() ? Kind.EXTENSION : Kind.DUE_DATE;
    }

    /** The outage, and what it does to the common due date. */
    private static List<SettingChange> outageSettings(TimingChange change) {
        List<SettingChange> moved = differences(
                Map.of(
                        Setting.DUE_DATE,
                        written(change.before().deadlinesOf(null).due())),
                Map.of(
                        Setting.DUE_DATE,
                        written(change.after().deadlinesOf(null).due())));
        Stream<Outage> outages = Stream.concat(change.addedOutages().stream(), change.removedOutages().stream());
        return Stream.concat(outages.map(LoggedTiming::setting), moved.stream()).toList();
    }

    private static SettingChange setting(Outage outage) {
        return new SettingChange(Setting.OUTAGE, 0, "", written(outage.began()), written(outage.ended()));
    }

    /** The settings of that student's extension; for null, those of the schedule. */
    private static Map<Setting, String> values(Timing timing, @Nullable Long entryId) {
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        if (entryId == null) {
            values.put(Setting.OPENING, written(timing.schedule().opensAt()));
            values.put(Setting.DUE_DATE, written(timing.schedule().dueAt()));
            values.put(Setting.LATE_UNTIL, written(timing.schedule().lateUntil()));
            values.put(Setting.TIME_LIMIT, written(timing.schedule().minutes()));
        } else {
            Extension own = timing.extensions().get(entryId);
            values.put(Setting.OWN_DATE, own == null ? "" : written(own.dueAt()));
            values.put(
                    Setting.EXTRA_MINUTES, own == null || own.extraMinutes() == 0 ? "" : written(own.extraMinutes()));
        }
        return values;
    }

    private static List<SettingChange> differences(Map<Setting, String> before, Map<Setting, String> after) {
        return before.entrySet().stream()
                .map(old ->
                        new SettingChange(old.getKey(), 0, "", old.getValue(), after.getOrDefault(old.getKey(), "")))
                .filter(one -> !one.before().equals(one.after()))
                .toList();
    }

    private static Schedule schedule(Map<Setting, String> values, String accessCode) {
        return new Schedule(
                time(values, Setting.OPENING),
                time(values, Setting.DUE_DATE),
                time(values, Setting.LATE_UNTIL),
                minutes(values, Setting.TIME_LIMIT),
                accessCode);
    }

    private static @Nullable Extension extension(Map<Setting, String> values, long assignmentId, long entryId) {
        Instant due = time(values, Setting.OWN_DATE);
        Integer extra = minutes(values, Setting.EXTRA_MINUTES);
        return due == null && extra == null
                ? null
                : new Extension(assignmentId, entryId, due, Objects.requireNonNullElse(extra, 0));
    }

    private static boolean isInOrder(Schedule schedule) {
        Instant due = schedule.dueAt();
        if (due == null) {
            return schedule.lateUntil() == null;
        }
        return (schedule.opensAt() == null || schedule.opensAt().isBefore(due))
                && (schedule.lateUntil() == null || schedule.lateUntil().isAfter(due));
    }

    private static String written(@Nullable Object value) {
        return Objects.toString(value, "");
    }

    private static @Nullable Instant time(Map<Setting, String> values, Setting setting) {
        String value = values.getOrDefault(setting, "");
        return value.isEmpty() ? null : Instant.parse(value);
    }

    private static @Nullable Integer minutes(Map<Setting, String> values, Setting setting) {
        String value = values.getOrDefault(setting, "");
        return value.isEmpty() ? null : Integer.valueOf(value);
    }
}
