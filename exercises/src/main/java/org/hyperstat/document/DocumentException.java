package org.hyperstat.document;

/** A fault in a file. The message is for the person who wrote it, and starts with the line if there is one. */
public class DocumentException extends RuntimeException {
    private final int line;
    private final String reason;

    /** A fault of the file as a whole. */
    public DocumentException(String reason) {
        this(0, reason);
    }

    public DocumentException(int line, String reason) {
        super(line > 0 ? "line " + line + ": " + reason : reason);
        this.line = line;
        this.reason = reason;
    }

    /** Counted from 1; 0 if the fault has no one place. */
    public int line() {
        return line;
    }

    /** The message without the line. */
    public String reason() {
        return reason;
    }
}
