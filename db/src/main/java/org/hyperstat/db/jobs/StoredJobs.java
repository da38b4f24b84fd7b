package org.hyperstat.db.jobs;

import java.time.Instant;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The jobs of all nodes. One that has ended never changes again. */
@Repository
public class StoredJobs {
    private static final RowMapper<Job> ROW = (row, number) -> new Job(
            row.getLong("id"),
            row.getString("page"),
            row.getString("job_input"),
            Job.State.valueOf(row.getString("job_state")),
            row.getInt("percent_done"),
            row.getString("job_result"));

    private final JdbcClient jdbc;

    public StoredJobs(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the id of the new job, which is running. */
    public long add(long courseId, String page, String input, Instant now) {
        return Sql.insert(jdbc.sql("""
                INSERT INTO job (course_id, page, job_input, job_result, job_state, percent_done, alive_at)
                VALUES (?, ?, ?, '', 'RUNNING', 0, ?)""").params(courseId, page, input).param(Sql.timestamp(now)));
    }

    public Optional<Job> find(long courseId, String page, long id) {
        return jdbc.sql("SELECT * FROM job WHERE course_id = ? AND page = ? AND id = ?")
                .params(courseId, page, id)
                .query(ROW)
                .optional();
    }

    /** False if the job has ended or is gone. */
    public boolean report(long id, int percent, Instant now) {
        return jdbc.sql("UPDATE job SET alive_at = ?, percent_done = ? WHERE id = ? AND job_state = 'RUNNING'")
                        .param(Sql.timestamp(now))
                        .params(percent, id)
                        .update()
                == 1;
    }

    /** False if the job had ended before, or is gone. */
    public boolean end(long id, Job.State state, String result) {
        return jdbc.sql("UPDATE job SET job_state = ?, job_result = ? WHERE id = ? AND job_state = 'RUNNING'")
                        .params(state.name(), result, id)
                        .update()
                == 1;
    }

    /** Fails the job if it is running and has not reported since that time. */
    public void failIfSilentSince(long id, Instant time) {
        jdbc.sql("UPDATE job SET job_state = 'FAILED' WHERE id = ? AND job_state = 'RUNNING' AND alive_at < ?")
                .param(id)
                .param(Sql.timestamp(time))
                .update();
    }

    public void removeSilentSince(Instant time) {
        jdbc.sql("DELETE FROM job WHERE alive_at < ?")
                .param(Sql.timestamp(time))
                .update();
    }
}
