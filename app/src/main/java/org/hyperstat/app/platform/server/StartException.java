package org.hyperstat.app.platform.server;

/** Why the server, a backup or a restore cannot run, in one line for the operator. */
public final class StartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartException(String reason) {
        super(reason);
    }

    public StartException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
