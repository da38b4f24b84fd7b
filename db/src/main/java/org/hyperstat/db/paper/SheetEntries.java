package org.hyperstat.db.paper;

import java.util.Optional;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Moves the attempts that were entered from paper. The caller holds the locks of the assignment and of the attempts. */
@Repository
public class SheetEntries {
    private final JdbcClient jdbc;

    public SheetEntries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** An entry that was withdrawn, and whose it was. */
    public record Withdrawn(long attemptId, RosterEntry student) {}

    /** Takes the attempt from its sheet and its student, and drops its results. Its answers and overrides stay. */
    public void withdraw(long attemptId) {
        update("DELETE FROM step_result WHERE attempt_id = :attempt", attemptId);
        update("DELETE FROM task_result WHERE attempt_id = :attempt", attemptId);
        update("UPDATE attempt SET withdrawn_from = roster_entry_id WHERE id = :attempt", attemptId);
        update(
                "UPDATE attempt SET roster_entry_id = NULL, points = NULL, awaits_scoring = FALSE WHERE id = :attempt",
                attemptId);
        update(
                "UPDATE paper_sheet SET attempt_id = NULL, withdrawn_attempt_id = :attempt WHERE attempt_id = :attempt",
                attemptId);
    }

    /** Gives a withdrawn attempt back to its sheet and its student. It must then be scored again. */
    public void restore(long attemptId) {
        update("UPDATE attempt SET roster_entry_id = withdrawn_from WHERE id = :attempt", attemptId);
        update("UPDATE attempt SET withdrawn_from = NULL WHERE id = :attempt", attemptId);
        update(
                "UPDATE paper_sheet SET attempt_id = :attempt, withdrawn_attempt_id = NULL WHERE withdrawn_attempt_id = :attempt",
                attemptId);
    }

    /** The entry that was last withdrawn from a sheet, unless the sheet has been entered anew. */
    public Optional<Withdrawn> withdrawn(long assignmentId, int sheet) {
        return jdbc.sql("""
                SELECT s.withdrawn_attempt_id, r.* FROM paper_sheet s
                JOIN attempt t ON t.id = s.withdrawn_attempt_id JOIN roster_entry r ON r.id = t.withdrawn_from
                WHERE s.assignment_id = ? AND s.sheet_number = ? AND s.attempt_id IS NULL""")
                .params(assignmentId, sheet)
                .query((row, number) ->
                        new Withdrawn(row.getLong("withdrawn_attempt_id"), Roster.ROW.mapRow(row, number)))
                .optional();
    }

    /** Gives each of two attempts to the other's student. */
    public void swap(long attemptId, long entryId, long otherAttemptId, long otherEntryId) {
        // A student never has two attempts, not even between two statements.
        give(attemptId, null);
        give(otherAttemptId, entryId);
        give(attemptId, otherEntryId);
    }

    private void give(long attemptId, @Nullable Long entryId) {
        jdbc.sql("UPDATE attempt SET roster_entry_id = ? WHERE id = ?")
                .param(entryId)
                .param(attemptId)
                .update();
    }

    private void update(String statement, long attemptId) {
        jdbc.sql(statement).param("attempt", attemptId).update();
    }
}
