package org.hyperstat.db.paper;

import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;

/**
 * What a table of answers does, or did, to one sheet.
 *
 * @param changes the cells that change, as JSON
 * @param attemptId null while the sheet has no entry
 * @param versions how many versions the sheet had before this row
 * @param undoingVersion the version that took the row back; 0 if none did, or if the entry was withdrawn instead
 * @param before the points before this row; null where there were none
 */
public record UploadedRow(
        int sheet,
        RosterEntry student,
        String changes,
        State state,
        @Nullable Long attemptId,
        int versions,
        int undoingVersion,
        @Nullable Double before,
        @Nullable Double after) {
    public enum State {
        /** It has been previewed, and waits to be confirmed. */
        WAITING,
        ENTERED,
        /** It had nothing to change, apart from what was held back. */
        UNCHANGED,
        /** It no longer fitted the sheet when it was confirmed. */
        OUTDATED,
        TAKEN_BACK
    }

    public UploadedRow with(State other) {
        return new UploadedRow(sheet, student, changes, other, attemptId, versions, undoingVersion, before, after);
    }

    public UploadedRow takenBackBy(int version) {
        return new UploadedRow(sheet, student, changes, State.TAKEN_BACK, attemptId, versions, version, before, after);
    }

    /** Whether that version of the sheet, counted from 1, was made by this row or by taking it back. */
    public boolean made(int version) {
        return (state == State.ENTERED || state == State.TAKEN_BACK)
                && (version == versions + 1 || version == undoingVersion);
    }
}
