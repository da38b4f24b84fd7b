package org.hyperstat.document;

import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The words for what is wrong with a file as YAML or JSON. */
final class DocumentFaults {
    private static final Wording WORDS = Wording.of(DocumentFaults.class);

    private DocumentFaults() {}

    static Text text(String key, Object... arguments) {
        return WORDS.verbatim(key, arguments);
    }
}
