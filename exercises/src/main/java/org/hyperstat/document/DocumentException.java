package org.hyperstat.document;

import java.util.Locale;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/** A fault in a file. The message is for the person who wrote it, and starts with the line if there is one. */
public class DocumentException extends RuntimeException implements Worded {
    private final int line;
    private final Text reason;

    /** A fault of the file as a whole. */
    public DocumentException(String reason) {
        this(Text.literal(reason));
    }

    public DocumentException(Text reason) {
        this(0, reason);
    }

    /** With a reason in one language, for what only the command line shows. */
    public DocumentException(int line, String reason) {
        this(line, Text.literal(reason));
    }

    public DocumentException(int line, Text reason) {
        super(atLine(line, reason).plain(Locale.ENGLISH));
        this.line = line;
        this.reason = reason;
    }

    /** Counted from 1; 0 if the fault has no one place. */
    public int line() {
        return line;
    }

    /** The message without the line. */
    public String reason() {
        return reason.plain(Locale.ENGLISH);
    }

    /** {@link #reason} in each language. */
    public Text reasonText() {
        return reason;
    }

    @Override
    public Text text() {
        return atLine(line, reason);
    }

    private static Text atLine(int line, Text reason) {
        return line > 0 ? DocumentFaults.text("line", line, reason) : reason;
    }
}
