package org.hyperstat.db.forms;

import java.time.Instant;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The last outcome of each form that was sent lately. */
@Repository
public class SentForms {
    private final JdbcClient jdbc;

    public SentForms(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<byte[]> outcome(String tokenHash) {
        return jdbc.sql("SELECT outcome FROM sent_form WHERE token_hash = ?")
                .param(tokenHash)
                .query((row, number) -> row.getBytes("outcome"))
                .optional();
    }

    /** The caller holds the form's lock. */
    public void put(String tokenHash, byte[] outcome, Instant now) {
        int replaced = jdbc.sql("UPDATE sent_form SET outcome = ?, sent_at = ? WHERE token_hash = ?")
                .param(outcome)
                .param(Sql.timestamp(now))
                .param(tokenHash)
                .update();
        if (replaced == 0) {
            jdbc.sql("INSERT INTO sent_form (token_hash, outcome, sent_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
                    .param(tokenHash)
                    .param(outcome)
                    .param(Sql.timestamp(now))
                    .update();
        }
    }

    public void removeBefore(Instant time) {
        jdbc.sql("DELETE FROM sent_form WHERE sent_at < ?")
                .param(Sql.timestamp(time))
                .update();
    }
}
