package org.hyperstat.document;

import java.util.List;
import org.hyperstat.text.Text;

/**
 * A number in a file that may be meant otherwise than it is read, such as {@code [1,5, 2]} or {@code 20.000}. It is no
 * fault and changes nothing in how the file is read.
 *
 * @param line counted from 1
 */
public record NumberQuestion(int line, Text question) {
    /** The first few questions about a text in YAML or JSON, by line. It is searched up to its first syntax error. */
    public static List<NumberQuestion> in(String text) {
        return DoubtfulNumbers.in(text);
    }

    /** The question after its line. */
    public Text text() {
        return DocumentFaults.text("line", line, question);
    }
}
