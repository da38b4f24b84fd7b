package org.hyperstat.document;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.text.Text;

/**
 * What the YAML parser says of a syntax error: its own words in English, and a translation of the common ones. The English
 * text of each key is the phrase by which the parser's message is recognised.
 */
final class YamlProblems {
    private static final List<Text> PROBLEMS = Stream.of(
                    "colon", "dash", "noColon", "bracket", "brace", "indent", "outdent", "noValue", "quote", "escape",
                    "start")
            .map(name -> DocumentFaults.text("problem." + name))
            .toList();
    private static final List<Text> CONTEXTS = Stream.of("list", "mapping", "key", "quoted", "other")
            .map(name -> DocumentFaults.text("context." + name))
            .toList();

    private YamlProblems() {}

    static Text problem(String said) {
        return translated(said, PROBLEMS);
    }

    /** What the parser was reading, such as "while parsing a flow sequence". */
    static Text context(String said) {
        return translated(said, CONTEXTS);
    }

    private static Text translated(String said, List<Text> phrases) {
        Text translation = phrases.stream()
                .filter(phrase -> said.contains(phrase.plain(Locale.ENGLISH)))
                .findFirst()
                .orElseGet(() -> DocumentFaults.text("problem.other", said));
        return locale -> (locale.getLanguage().equals("de") ? translation : Text.literal(said)).spans(locale);
    }
}
