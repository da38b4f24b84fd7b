package org.hyperstat.db;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The few values that belong to the installation as a whole, and so to every node of it. */
@Repository
public class Installation {
    public enum Setting {
        /** What the seeds of graded work derive from. */
        SECRET,
        /** What the link that creates the first administrator derives from, until it is used. */
        SETUP_SEED,
        /** The id of the sample course. Only the demo has one. */
        SAMPLE_COURSE
    }

    private final JdbcClient jdbc;

    public Installation(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<String> find(Setting setting) {
        return jdbc.sql("SELECT content FROM installation_setting WHERE name = ?")
                .param(setting.name())
                .query(String.class)
                .optional();
    }

    /** Stores the content unless the setting has one already, and returns the one that holds. */
    public String setOnce(Setting setting, String content) {
        jdbc.sql("INSERT INTO installation_setting (name, content) VALUES (?, ?) ON CONFLICT DO NOTHING")
                .params(setting.name(), content)
                .update();
        return find(setting).orElseThrow();
    }

    /** Whether the setting had that content. Of two callers, only one is told so. */
    public boolean remove(Setting setting, String content) {
        return jdbc.sql("DELETE FROM installation_setting WHERE name = ? AND content = ?")
                        .params(setting.name(), content)
                        .update()
                == 1;
    }
}
