package org.hyperstat.drill;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How long the actions took, from when each was due, and how they failed. */
final class Tally {
    private final Map<Action, List<Long>> nanos = new EnumMap<>(Action.class);
    private final Map<String, Integer> failures = new TreeMap<>();

    synchronized void done(Action action, long took) {
        nanos.computeIfAbsent(action, unused -> new ArrayList<>()).add(took);
    }

    synchronized void failed(Action action, Exception cause) {
        failures.merge(action.key() + ": " + cause.getMessage(), 1, Integer::sum);
    }

    synchronized int count(Action action) {
        return nanos.getOrDefault(action, List.of()).size();
    }

    synchronized Map<String, Integer> failures() {
        return new TreeMap<>(failures);
    }

    int errors() {
        return failures().values().stream().mapToInt(Integer::intValue).sum();
    }

    /** By nearest rank, to a tenth of a millisecond. */
    synchronized double millis(Action action, int percentile) {
        List<Long> sorted =
                nanos.getOrDefault(action, List.of()).stream().sorted().toList();
        return sorted.isEmpty() ? 0 : Math.round(sorted.get((sorted.size() * percentile + 99) / 100 - 1) / 1e5) / 10.0;
    }
}
