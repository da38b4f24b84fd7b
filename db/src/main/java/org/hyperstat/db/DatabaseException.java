package org.hyperstat.db;

/** Why a database or a backup cannot be used, in one line for the operator. */
public final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DatabaseException(String reason) {
        super(reason);
    }

    /** Adds the first line of what the driver or the system says. */
    public DatabaseException(String failure, Throwable cause) {
        super(
                failure + ": "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
                cause);
    }
}
