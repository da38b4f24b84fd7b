package org.hyperstat.drill;

import java.util.List;
import java.util.Locale;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The outcome of a drill.
 *
 * @param saturation null in a run with kills
 */
record Findings(Tally tally, Audit audit, Saturation saturation) {
    private static final List<Action> WITH_A_TARGET = List.of(Action.START, Action.SAVE, Action.HAND_IN);

    /** For people, and then in a last line for programs. */
    void print() {
        System.out.printf("%n%-9s %8s %10s %8s %8s%n", "", "count", "median ms", "p99 ms", "max ms");
        for (Action action : Action.values()) {
            System.out.printf(
                    Locale.ROOT,
                    "%-9s %8d %10.1f %8.1f %8.1f%n",
                    action.key(),
                    tally.count(action),
                    tally.millis(action, 50),
                    tally.millis(action, 99),
                    tally.millis(action, 100));
        }
        tally.failures()
                .forEach((cause, count) -> System.out.printf("%d failed and were repeated, %s%n", count, cause));
        System.out.println(json());
    }

    private ObjectNode json() {
        ObjectNode line = JsonMapper.shared()
                .createObjectNode()
                .put("acknowledged", audit.acknowledged())
                .put("lost", audit.lost())
                .put("errors", tally.errors())
                .put(
                        "p99_ms",
                        WITH_A_TARGET.stream()
                                .mapToDouble(action -> tally.millis(action, 99))
                                .max()
                                .orElseThrow())
                .put("unscored", audit.unscored());
        for (Action action : Action.values()) {
            line.put("p99_" + action.key() + "_ms", tally.millis(action, 99));
        }
        if (saturation != null) {
            line.put("saves_per_s", saturation.saves()).put("bare_inserts_per_s", saturation.bareInserts());
        }
        return line;
    }
}
