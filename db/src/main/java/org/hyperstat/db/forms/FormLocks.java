package org.hyperstat.db.forms;

import java.time.Instant;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Named locks that hold across nodes. They are taken and released outside any transaction. */
@Repository
public class FormLocks {
    private final JdbcClient jdbc;

    public FormLocks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Whether the holder got the lock. One that was taken before {@code abandoned} is taken over. */
    public boolean take(String name, String holder, Instant now, Instant abandoned) {
        int added = jdbc.sql("INSERT INTO form_lock (name, holder, taken_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
                .params(name, holder)
                .param(Sql.timestamp(now))
                .update();
        return added == 1 || takeOver(name, holder, now, abandoned);
    }

    private boolean takeOver(String name, String holder, Instant now, Instant abandoned) {
        int taken = jdbc.sql("UPDATE form_lock SET holder = ?, taken_at = ? WHERE name = ? AND taken_at < ?")
                .param(holder)
                .param(Sql.timestamp(now))
                .param(name)
                .param(Sql.timestamp(abandoned))
                .update();
        return taken == 1;
    }

    public void release(String name, String holder) {
        jdbc.sql("DELETE FROM form_lock WHERE name = ? AND holder = ?")
                .params(name, holder)
                .update();
    }

    public void removeBefore(Instant time) {
        jdbc.sql("DELETE FROM form_lock WHERE taken_at < ?")
                .param(Sql.timestamp(time))
                .update();
    }
}
