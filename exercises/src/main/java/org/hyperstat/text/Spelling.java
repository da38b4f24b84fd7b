package org.hyperstat.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Names in error messages, and what was probably meant when one is unknown. */
public final class Spelling {
    /** Of a name in a message, and of the part of it that is compared. */
    private static final int MAX_LENGTH = 64;

    private static final int MAX_LISTED = 8;

    private static final Wording WORDS = Wording.named(Spelling.class, "spelling");

    private Spelling() {}

    /** In quotes, on one line, and cut short if it is very long. */
    public static String quoted(String written) {
        String shown = written.length() > MAX_LENGTH ? written.substring(0, MAX_LENGTH) + "…" : written;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** The first few names, and how many more there are. */
    public static String listed(List<String> names) {
        return listedText(names).plain(Locale.ENGLISH);
    }

    /** {@link #listed} in each language. */
    public static Text listedText(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(MAX_LISTED, names.size())));
        return names.size() > MAX_LISTED
                ? WORDS.verbatim("more", first, names.size() - MAX_LISTED)
                : Text.literal(first);
    }

    /** Such as "unknown member 'BA'; did you mean 'AB'?". */
    public static String unknown(String kind, String name, Collection<String> known) {
        return unknown(Text.literal(kind), name, known).plain(Locale.ENGLISH);
    }

    /** The same in each language. */
    public static Text unknown(Text kind, String name, Collection<String> known) {
        return nearest(name, known)
                .map(match -> WORDS.text("misspelt", kind, quoted(name), quoted(match)))
                .orElseGet(() -> WORDS.text("unknown", kind, quoted(name)));
    }

    public static Optional<String> nearest(String name, Collection<String> known) {
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String other : known) {
            int distance = 3 * distance(name, other) + unlikeness(name, other);
            if (best == null || distance < least || (distance == least && other.compareTo(best) < 0)) {
                best = other;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Among equally distant names, swapped letters are the likeliest slip, and a wrong first letter the least likely. */
    private static int unlikeness(String name, String other) {
        if (name.length() == other.length()
                && Arrays.equals(
                        name.chars().sorted().toArray(), other.chars().sorted().toArray())) {
            return 0;
        }
        return name.regionMatches(true, 0, other, 0, 1) ? 1 : 2;
    }

    /** Edit distance without regard to case, in which swapping two neighbours counts once. */
    private static int distance(String first, String second) {
        String a = first.substring(0, Math.min(first.length(), MAX_LENGTH)).toLowerCase(Locale.ROOT);
        String b = second.substring(0, Math.min(second.length(), MAX_LENGTH)).toLowerCase(Locale.ROOT);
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
