package org.hyperstat.structure;

import java.util.List;

/** A fault in a structure, or a question that it has no answer to. The message is for the person who wrote it. */
public class StructureException extends RuntimeException {
    private final List<String> path;

    /** {@code path} leads to the faulty entry of a file, such as "members", "AB" or "loads", "2" (counted from 0). */
    public StructureException(String message, String... path) {
        super(message);
        this.path = List.of(path);
    }

    /** Lets the file reader name the line; empty if the fault has no one place. */
    public List<String> path() {
        return path;
    }
}
