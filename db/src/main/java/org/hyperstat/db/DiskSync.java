package org.hyperstat.db;

import java.sql.Connection;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Makes what has been committed survive a power cut. PostgreSQL syncs at every commit; H2 only when told to. */
@Repository
public class DiskSync {
    /** H2 keeps the commits of the last 45 s in any case, and those of a full hall take half of this. */
    private static final long TOLERATED_BYTES = 500_000_000;

    private final JdbcTemplate jdbc;
    private final boolean embedded;
    private final AtomicLong asked = new AtomicLong();
    private long served;

    public DiskSync(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
        embedded = Sql.isH2(jdbc);
    }

    /** To be called after the commit and before the user is told. */
    public void force() {
        if (embedded) {
            syncUpTo(asked.incrementAndGet());
        }
    }

    /** To be called every few seconds, or H2's file grows with every commit. */
    public void reclaimSpace() {
        reclaimSpaceBeyond(TOLERATED_BYTES);
    }

    void reclaimSpaceBeyond(long toleratedBytes) {
        // The moved pages must be on the disk before their old places are written over.
        if (embedded
                && Boolean.TRUE.equals(
                        jdbc.execute((Connection connection) -> H2File.gatherLivePages(connection, toleratedBytes)))) {
            force();
        }
    }

    /** One sync serves all who asked before it began. The others wait here, where they hold no connection. */
    private synchronized void syncUpTo(long request) {
        if (served < request) {
            long covered = asked.get();
            jdbc.execute("CHECKPOINT SYNC");
            served = covered;
        }
    }
}
