package org.hyperstat.db.gradebook;

import java.time.Instant;
import java.util.List;
import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;

/**
 * Something that staff did to grades.
 *
 * @param rosterEntryId the student whom it is about, if it is only one; it is erased with them
 * @param reason empty where the kind says it all
 */
public record GradeDecision(
        Kind kind,
        @Nullable Long assignmentId,
        @Nullable Long rosterEntryId,
        Account author,
        Instant madeAt,
        String reason,
        List<SettingChange> amendments) {
    public static final int LONGEST_REASON = 500;

    public enum Kind {
        OVERRIDE,
        OVERRIDE_WITHDRAWN,
        REGRADE,
        STAFF_REMOVAL,
        STAFF_RETURN,
        /** The wrong person's account was taken off a roster entry. */
        DETACHMENT,
        REATTACHMENT,
        /** A student dropped out. */
        WITHDRAWAL,
        REINSTATEMENT,
        ACCOUNT_DELETION,
        ARCHIVING,
        UNARCHIVING,
        /** The dates or the time limit of an assignment were changed. */
        DUE_DATE,
        EXTENSION,
        /** The minutes of an outage were given back. */
        OUTAGE,
        OUTAGE_WITHDRAWN,
        /** An assignment was hidden from the students again. */
        UNPUBLISHING,
        TASK_REMOVAL,
        TASK_RESTORATION,
        DELETION,
        RESTORATION,
        /** Results and worked solutions were released. */
        RELEASE,
        RELEASE_WITHDRAWN,
        /** An attempt that was handed in can be worked on again. */
        REOPENING,
        /** Staff corrected the answers that they had entered for a student. */
        CORRECTION,
        /** A table of answers from paper was entered. */
        TABLE_UPLOAD,
        UPLOAD_WITHDRAWN,
        /** What was entered from a sheet no longer counts. */
        ENTRY_WITHDRAWN,
        ENTRY_RESTORED,
        /** Two sheets changed their students. */
        SHEET_SWAP,
        ERASURE
    }
}
