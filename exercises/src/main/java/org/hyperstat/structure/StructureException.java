package org.hyperstat.structure;

import java.util.List;
import java.util.Locale;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/** A fault in a structure, or a question that it has no answer to. The message is for the person who wrote it. */
public class StructureException extends RuntimeException implements Worded {
    private final Text text;
    private final List<String> path;

    /** {@code path} leads to the faulty entry of a file, such as "members", "AB" or "loads", "2" (counted from 0). */
    public StructureException(Text text, String... path) {
        super(text.plain(Locale.ENGLISH));
        this.text = text;
        this.path = List.of(path);
    }

    /** With a message in one language. */
    public StructureException(String message, String... path) {
        this(Text.literal(message), path);
    }

    @Override
    public Text text() {
        return text;
    }

    /** Lets the file reader name the line; empty if the fault has no one place. */
    public List<String> path() {
        return path;
    }
}
