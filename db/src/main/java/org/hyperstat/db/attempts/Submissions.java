package org.hyperstat.db.attempts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Submissions are appended, under the attempt's lock, and never changed. */
@Repository
public class Submissions {
    private static final String NO_TIMES = "{}";

    private final JdbcClient jdbc;

    public Submissions(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void append(long attemptId, Submission submission) {
        long id = Sql.insert(
                jdbc.sql("INSERT INTO submission (attempt_id, kind, made_at, step, receipt) VALUES (?, ?, ?, ?, ?)")
                        .params(attemptId, submission.kind().name())
                        .param(Sql.timestamp(submission.madeAt()))
                        .param(submission.step())
                        .param(submission.receipt()));
        Sql.insertAll(
                jdbc,
                "submitted_answers (submission_id, task_id, answers, save_times)",
                submission.answers().entrySet().stream()
                        .map(task -> List.<Object>of(
                                id,
                                task.getKey(),
                                task.getValue(),
                                submission.saveTimes().getOrDefault(task.getKey(), NO_TIMES)))
                        .toList());
    }

    /** The oldest first. */
    public List<Submission> of(long attemptId) {
        Map<Long, Map<Long, String>> answers = new HashMap<>();
        Map<Long, Map<Long, String>> saveTimes = new HashMap<>();
        Map<Long, Submission> heads = new LinkedHashMap<>();
        RowCallbackHandler collect = row -> {
            long id = row.getLong("id");
            heads.put(
                    id,
                    new Submission(
                            Submission.Kind.valueOf(row.getString("kind")),
                            Sql.instant(row, "made_at"),
                            row.getString("step"),
                            row.getString("receipt"),
                            Map.of()));
            answers.computeIfAbsent(id, unused -> new HashMap<>())
                    .put(row.getLong("task_id"), row.getString("answers"));
            String times = row.getString("save_times");
            if (!times.equals(NO_TIMES)) {
                saveTimes.computeIfAbsent(id, unused -> new HashMap<>()).put(row.getLong("task_id"), times);
            }
        };
        jdbc.sql("""
                SELECT s.*, a.task_id, a.answers, a.save_times
                FROM submission s JOIN submitted_answers a ON a.submission_id = s.id
                WHERE s.attempt_id = ? ORDER BY s.id""").param(attemptId).query(collect);
        List<Submission> all = new ArrayList<>();
        heads.forEach((id, head) -> all.add(new Submission(
                head.kind(),
                head.madeAt(),
                head.step(),
                head.receipt(),
                answers.getOrDefault(id, Map.of()),
                saveTimes.getOrDefault(id, Map.of()))));
        return all;
    }

    /** By attempt id, when the latest submission was made. Answers that staff entered from paper are left out. */
    public Map<Long, Instant> latestOf(long assignmentId) {
        Map<Long, Instant> latest = new HashMap<>();
        RowCallbackHandler collect = row -> latest.put(row.getLong("id"), Sql.instant(row, "latest"));
        jdbc.sql("""
                SELECT t.id, MAX(s.made_at) AS latest FROM attempt t JOIN submission s ON s.attempt_id = t.id
                WHERE t.assignment_id = ? AND s.kind <> 'TRANSCRIPT' GROUP BY t.id""").param(assignmentId).query(collect);
        return latest;
    }
}
