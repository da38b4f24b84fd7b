package org.hyperstat.app.work.attempts;

/** The attempt is handed in or its time is up, so nothing was changed. */
public final class AttemptClosed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AttemptClosed() {
        super("the attempt is closed", null, false, false);
    }
}
