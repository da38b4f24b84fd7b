package org.hyperstat.app.server;

/** Why the server cannot start, in one line for the operator. */
public final class StartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartException(String reason) {
        super(reason);
    }

    StartException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
