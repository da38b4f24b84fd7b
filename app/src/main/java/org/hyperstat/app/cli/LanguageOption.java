package org.hyperstat.app.cli;

import java.util.Locale;
import picocli.CommandLine.Option;

/** The language of titles, labels and hints. Mix it into the command. */
final class LanguageOption {
    @Option(
            names = "--lang",
            paramLabel = "LANG",
            description = "The language of the exercises' texts: en (default) or de.")
    private Tag tag = Tag.EN;

    private enum Tag {
        EN,
        DE
    }

    Locale locale() {
        return tag == Tag.DE ? Locale.GERMAN : Locale.ENGLISH;
    }
}
