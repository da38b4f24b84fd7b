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
                "submitted_answers (submission_id, task_id, answers)",
                submission.answers().entrySet().stream()
                        .map(task -> List.<Object>of(id, task.getKey(), task.getValue()))
                        .toList());
    }

    /** The oldest first. */
    public List<Submission> of(long attemptId) {
        Map<Long, Map<Long, String>> answers = new HashMap<>();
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
        };
        jdbc.sql("""
                SELECT s.*, a.task_id, a.answers FROM submission s JOIN submitted_answers a ON a.submission_id = s.id
                WHERE s.attempt_id = ? ORDER BY s.id""").param(attemptId).query(collect);
        List<Submission> all = new ArrayList<>();
        heads.forEach((id, head) -> all.add(new Submission(
                head.kind(), head.madeAt(), head.step(), head.receipt(), answers.getOrDefault(id, Map.of()))));
        return all;
    }

    /** The ids of the students' attempts that have a submission after that time, in rising order. */
    public List<Long> attemptsActiveAfter(long assignmentId, Instant time) {
        return jdbc.sql("""
                SELECT DISTINCT t.id FROM attempt t JOIN submission s ON s.attempt_id = t.id
                WHERE t.assignment_id = ? AND t.trial_account_id IS NULL AND s.made_at > ? ORDER BY t.id""")
                .param(assignmentId)
                .param(Sql.timestamp(time))
                .query((row, number) -> row.getLong(1))
                .list();
    }
}
