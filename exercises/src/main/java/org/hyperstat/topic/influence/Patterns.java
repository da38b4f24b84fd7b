package org.hyperstat.topic.influence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperstat.topic.continuous.Bay;

/** The load patterns from which a student chooses. They are the same for every extreme, and so give none away. */
final class Patterns {
    private Patterns() {}

    /** All bays; every other bay; both bays at a support and every other one from there; and the rest of each. */
    static List<List<Bay>> of(List<Bay> bays) {
        Set<List<Bay>> patterns = new LinkedHashSet<>(List.of(bays));
        for (int support = 0; support < bays.size(); support++) {
            List<Bay> pattern = new ArrayList<>();
            for (int i = 0; i < bays.size(); i++) {
                if ((i < support ? support - 1 - i : i - support) % 2 == 0) {
                    pattern.add(bays.get(i));
                }
            }
            patterns.add(List.copyOf(pattern));
            patterns.add(rest(bays, pattern));
        }
        return patterns.stream()
                .filter(pattern -> !pattern.isEmpty())
                .sorted(Comparator.<List<Bay>>comparingInt(List::size).thenComparing(pattern -> names(pattern, "")))
                .toList();
    }

    static List<Bay> rest(List<Bay> bays, List<Bay> pattern) {
        return bays.stream().filter(bay -> !pattern.contains(bay)).toList();
    }

    static String names(List<Bay> pattern, String separator) {
        return pattern.stream().map(Bay::name).collect(Collectors.joining(separator));
    }
}
