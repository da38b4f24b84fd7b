package org.hyperstat.db.paper;

import java.time.Instant;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class PrintJobs {
    private final JdbcClient jdbc;

    public PrintJobs(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<PrintJob> find(long assignmentId) {
        return jdbc.sql("SELECT * FROM print_job WHERE assignment_id = ?")
                .param(assignmentId)
                .query((row, number) -> new PrintJob(
                        new PrintOrder(
                                row.getBoolean("named"),
                                row.getInt("anonymous"),
                                row.getInt("group_count"),
                                row.getBoolean("repeat_variants"),
                                row.getBoolean("letter_size"),
                                row.getBoolean("german"),
                                row.getBoolean("worked")),
                        row.getInt("run_number"),
                        new PrintJob.Status(
                                PrintJob.State.valueOf(row.getString("job_state")),
                                row.getInt("percent_done"),
                                row.getInt("short_task"),
                                row.getInt("available"),
                                row.getString("remark")),
                        Sql.instant(row, "alive_at")))
                .optional();
    }

    /** Replaces the last run, and gives the number of the new one. The caller holds the assignment's lock. */
    public int begin(long assignmentId, PrintOrder order, Instant now) {
        int run = find(assignmentId).map(PrintJob::run).orElse(0) + 1;
        jdbc.sql("DELETE FROM print_job WHERE assignment_id = ?")
                .param(assignmentId)
                .update();
        jdbc.sql("""
                INSERT INTO print_job (assignment_id, named, anonymous, group_count, repeat_variants, letter_size, german,
                    worked, run_number, alive_at, job_state, percent_done, short_task, available, remark)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'RUNNING', 0, 0, 0, '')""")
                .params(
                        assignmentId,
                        order.named(),
                        order.anonymous(),
                        order.groups(),
                        order.repeat(),
                        order.letter(),
                        order.german(),
                        order.worked(),
                        run)
                .param(Sql.timestamp(now))
                .update();
        return run;
    }

    /** False if that run has ended, or another has taken its place. */
    public boolean report(long assignmentId, int run, PrintJob.Status status, Instant now) {
        return jdbc.sql("""
                UPDATE print_job SET alive_at = ?, job_state = ?, percent_done = ?, short_task = ?, available = ?, remark = ?
                WHERE assignment_id = ? AND run_number = ? AND job_state = 'RUNNING'""")
                        .param(Sql.timestamp(now))
                        .params(
                                status.state().name(),
                                status.percent(),
                                status.task(),
                                status.available(),
                                status.remark(),
                                assignmentId,
                                run)
                        .update()
                == 1;
    }
}
