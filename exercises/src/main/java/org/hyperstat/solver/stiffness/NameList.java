package org.hyperstat.solver.stiffness;

import java.util.Collection;
import java.util.List;

/** Names for a message, such as "members AB and BC". A long list is cut short. */
final class NameList {
    private static final int MOST_NAMES = 10;

    private NameList() {}

    static String of(String kind, Collection<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        if (distinct.size() == 1) {
            return kind + " " + distinct.get(0);
        }
        int listed = Math.min(MOST_NAMES, distinct.size() - 1);
        String last = listed == distinct.size() - 1 ? distinct.get(listed) : (distinct.size() - listed) + " more";
        return kind + "s " + String.join(", ", distinct.subList(0, listed)) + " and " + last;
    }
}
