package org.hyperstat.app.paper.printing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hyperstat.text.Text;

/** The cause of a failed print job as it is stored: a line for each language, since anyone on the staff may read it. */
final class FailureRemark {
    private FailureRemark() {}

    static String write(Text cause) {
        return Text.LANGUAGES.stream()
                .map(language -> cause.plain(language).replaceAll("\\R", " "))
                .collect(Collectors.joining("\n"));
    }

    /** A remark of the first release is in English alone. */
    static Text read(String remark) {
        List<String> lines = remark.lines().toList();
        return locale -> {
            int index = Text.LANGUAGES.indexOf(Locale.forLanguageTag(locale.getLanguage()));
            return Text.literal(lines.size() == Text.LANGUAGES.size() ? lines.get(Math.max(0, index)) : remark)
                    .spans(locale);
        };
    }
}
