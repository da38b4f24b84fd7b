package org.hyperstat.db.courses;

import java.util.List;
import java.util.Objects;
import org.hyperstat.db.Sql;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

@Repository
public class JoinRequests {
    private final JdbcClient jdbc;

    public JoinRequests(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Takes the place of the account's earlier request to that course. */
    @Transactional
    public void put(long courseId, JoinRequest request) {
        remove(courseId, request.account().id());
        jdbc.sql(
                        "INSERT INTO join_request (course_id, account_id, student_id, made_at) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING")
                .params(courseId, request.account().id(), request.studentId())
                .param(Sql.timestamp(request.madeAt()))
                .update();
    }

    /** The oldest first. */
    public List<JoinRequest> to(long courseId) {
        return jdbc.sql("""
                        SELECT a.*, j.student_id, j.made_at FROM join_request j JOIN account a ON a.id = j.account_id
                        WHERE j.course_id = ? ORDER BY j.made_at, a.id""")
                .param(courseId)
                .query((row, number) -> new JoinRequest(
                        Objects.requireNonNull(Accounts.ROW.mapRow(row, number)),
                        row.getString("student_id"),
                        Sql.instant(row, "made_at")))
                .list();
    }

    public int count(long courseId) {
        return jdbc.sql("SELECT COUNT(*) FROM join_request WHERE course_id = ?")
                .param(courseId)
                .query(Integer.class)
                .single();
    }

    public List<Course> coursesAskedBy(long accountId) {
        return jdbc.sql(
                        "SELECT c.* FROM join_request j JOIN course c ON c.id = j.course_id WHERE j.account_id = ? ORDER BY c.id DESC")
                .param(accountId)
                .query(Courses::read)
                .list();
    }

    public boolean remove(long courseId, long accountId) {
        return jdbc.sql("DELETE FROM join_request WHERE course_id = ? AND account_id = ?")
                        .params(courseId, accountId)
                        .update()
                == 1;
    }
}
