package org.hyperstat.db.paper;

import java.time.Instant;

/** The last run of printing for an assignment. {@code aliveAt} is when it last reported. */
public record PrintJob(PrintOrder order, int run, Status status, Instant aliveAt) {
    /** Where a run stands. */
    public enum State {
        RUNNING,
        DONE,

        /** A task has too few variants. */
        SHORT,

        /** The order comes to no sheet, or to too many. */
        SIZE,

        /** The assignment was changed while it ran. */
        OUTDATED,
        FAILED
    }

    /**
     * How a run stands.
     *
     * @param task the number of the task that is short
     * @param available the variants that it has
     * @param remark if done, the characters that could not be printed; if failed, the cause as far as it is an instructor's to mend
     */
    public record Status(State state, int percent, int task, int available, String remark) {
        public static Status running(int percent) {
            return new Status(State.RUNNING, percent, 0, 0, "");
        }

        public static Status ended(State state, String remark) {
            return new Status(state, 100, 0, 0, remark);
        }
    }
}
