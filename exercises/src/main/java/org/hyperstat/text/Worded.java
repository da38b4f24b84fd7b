package org.hyperstat.text;

/** An exception that can say in each language what its message says in English. */
public interface Worded {
    Text text();

    /** The message of any exception; it stays as it is if the exception has it in one language only. */
    static Text textOf(Throwable fault) {
        return fault instanceof Worded worded ? worded.text() : Text.literal(String.valueOf(fault.getMessage()));
    }
}
