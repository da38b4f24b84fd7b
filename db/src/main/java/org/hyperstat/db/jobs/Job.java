package org.hyperstat.db.jobs;

/**
 * Heavy work that a form has asked for.
 *
 * @param page the address in its course at which it is shown
 * @param input the form as it was typed, in JSON
 * @param result in JSON; empty unless it is done
 */
public record Job(long id, String page, String input, State state, int percent, String result) {
    /** A job that waits for its turn counts as running. */
    public enum State {
        RUNNING,
        DONE,
        FAILED
    }

    public boolean isRunning() {
        return state == State.RUNNING;
    }

    public boolean isDone() {
        return state == State.DONE;
    }
}
