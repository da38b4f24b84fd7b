package org.hyperstat.db.attempts;

import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/**
 * The lock that starting an attempt takes on its assignment. On PostgreSQL it is shared, so a hall starts in parallel;
 * H2 has no shared locks, so there students take turns.
 */
@Repository
public class StartLock {
    private final JdbcTemplate jdbc;
    private final boolean embedded;

    public StartLock(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
        embedded = Sql.isH2(jdbc);
    }

    /** Until this transaction ends, nobody changes the assignment, and the student starts nowhere else. */
    public void take(long assignmentId, long entryId) {
        if (embedded) {
            jdbc.queryForList("SELECT id FROM assignment WHERE id = ? FOR UPDATE", assignmentId);
        } else {
            jdbc.queryForList("SELECT id FROM assignment WHERE id = ? FOR SHARE", assignmentId);
            jdbc.queryForList("SELECT id FROM roster_entry WHERE id = ? FOR NO KEY UPDATE", entryId);
        }
    }
}
