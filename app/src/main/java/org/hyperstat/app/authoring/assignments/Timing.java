package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the deadlines of an assignment's students.
 *
 * @param extensions by roster entry
 */
public record Timing(Schedule schedule, Map<Long, Extension> extensions, List<Outage> outages) {
    public Timing {
        extensions = Map.copyOf(extensions);
        outages = List.copyOf(outages);
    }

    public static Timing of(Schedule schedule, List<Extension> extensions, List<Outage> outages) {
        return new Timing(
                schedule, extensions.stream().collect(Collectors.toMap(Extension::rosterEntryId, own -> own)), outages);
    }

    /** The deadlines of that student; for null, of everyone without an extension. */
    public Deadlines deadlinesOf(@Nullable Long entryId) {
        return Deadlines.of(schedule, entryId == null ? null : extensions.get(entryId), outages);
    }

    /** When nobody can work any more, extensions included; null if there is no due date. */
    public @Nullable Instant lastDeadline() {
        return Stream.concat(
                        Stream.of(deadlinesOf(null)),
                        extensions.keySet().stream().map(this::deadlinesOf))
                .flatMap(deadlines -> Stream.ofNullable(deadlines.closes()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    public Timing with(Schedule other) {
        return new Timing(other, extensions, outages);
    }

    /** Gives a student that extension in place of any before; null revokes theirs. */
    public Timing with(long entryId, @Nullable Extension extension) {
        Map<Long, Extension> changed = new HashMap<>(extensions);
        if (extension == null) {
            changed.remove(entryId);
        } else {
            changed.put(entryId, extension);
        }
        return new Timing(schedule, changed, outages);
    }

    /** Whether some of these minutes have been given back already. */
    public boolean overlaps(Outage outage) {
        return outages.stream()
                .anyMatch(earlier ->
                        !earlier.within(outage.began(), outage.ended()).isZero());
    }

    /** Refuses an outage that {@link #overlaps}. */
    public Timing plus(Outage outage) {
        if (overlaps(outage)) {
            throw Refusal.conflict("outage.fault.twice");
        }
        return new Timing(
                schedule,
                extensions,
                Stream.concat(outages.stream(), Stream.of(outage)).toList());
    }

    Timing without(Outage outage) {
        return new Timing(
                schedule,
                extensions,
                outages.stream().filter(other -> !other.equals(outage)).toList());
    }
}
