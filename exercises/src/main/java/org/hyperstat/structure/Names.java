package org.hyperstat.structure;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Looks names up, and says what was probably meant when one is unknown. */
public final class Names {
    private Names() {}

    public static <T> T find(Map<String, T> known, String kind, String name) {
        T found = known.get(name);
        if (found == null) {
            throw new StructureException(unknown(kind, name, known.keySet()));
        }
        return found;
    }

    /** Such as "unknown member 'BA'; did you mean 'AB'?". */
    public static String unknown(String kind, String name, Collection<String> known) {
        return "unknown " + kind + " '" + name + "'"
                + nearest(name, known)
                        .map(match -> "; did you mean '" + match + "'?")
                        .orElse("");
    }

    public static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.<String>comparingInt(other -> distance(name, other))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Edit distance without regard to case, in which swapping two neighbours counts once. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int k = 0; k <= b.length(); k++) {
                if (i == 0 || k == 0) {
                    cost[i][k] = i + k;
                    continue;
                }
                int replaced = cost[i - 1][k - 1] + (a.charAt(i - 1) == b.charAt(k - 1) ? 0 : 1);
                cost[i][k] = Math.min(replaced, Math.min(cost[i - 1][k], cost[i][k - 1]) + 1);
                if (i > 1 && k > 1 && a.charAt(i - 1) == b.charAt(k - 2) && a.charAt(i - 2) == b.charAt(k - 1)) {
                    cost[i][k] = Math.min(cost[i][k], cost[i - 2][k - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
