package org.hyperstat.db;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Tidies and orders names. Lists are sorted here and not in SQL, since the order of a database depends on its setup. */
public final class Names {
    private static final Pattern GAPS = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern ACCENTS_AND_APOSTROPHES = Pattern.compile("[\\p{M}'’]");

    /** The Latin letters that Unicode does not take apart into a plain letter and an accent. */
    private static final Map<String, String> PLAIN_LETTERS = Map.of(
            "ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "ħ", "h");

    private Names() {}

    /** The text with one space for each run of spaces, line breaks and control characters, and none at its ends. */
    public static String oneLine(String text) {
        return GAPS.matcher(text).replaceAll(" ").strip();
    }

    /** The last word first, as in "Mustermann, Erika". */
    public static String familyNameFirst(String name) {
        int gap = name.lastIndexOf(' ');
        return gap < 0 ? name : name.substring(gap + 1) + ", " + name.substring(0, gap);
    }

    /** In the order of a dictionary, where case and accents do not count. Items of the same name keep their order. */
    public static <T> List<T> sorted(List<T> items, Function<T, String> name) {
        return items.stream()
                .map(item -> Map.entry(sortKey(name.apply(item)), item))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String sortKey(String name) {
        String apart = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String key = ACCENTS_AND_APOSTROPHES.matcher(apart).replaceAll("");
        for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
            key = key.replace(letter.getKey(), letter.getValue());
        }
        // The end of a family name sorts before a space, so "Berg, Zoe" comes before "Berg Meier, Anna".
        return key.replace(',', '\t').replace('-', ' ');
    }
}
