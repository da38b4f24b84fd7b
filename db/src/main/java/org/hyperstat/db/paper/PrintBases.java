package org.hyperstat.db.paper;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each assignment's files were made from. Whoever changes it holds the assignment's lock. */
@Repository
public class PrintBases {
    private final JdbcClient jdbc;

    public PrintBases(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<PrintBasis> find(long assignmentId) {
        return jdbc.sql("SELECT * FROM print_basis WHERE assignment_id = ?")
                .param(assignmentId)
                .query((row, number) -> new PrintBasis(
                        row.getString("heading"),
                        row.getString("marking"),
                        row.getString("students"),
                        row.getInt("first_added")))
                .optional();
    }

    public void set(long assignmentId, PrintBasis basis) {
        jdbc.sql("DELETE FROM print_basis WHERE assignment_id = ?")
                .param(assignmentId)
                .update();
        jdbc.sql(
                        "INSERT INTO print_basis (assignment_id, heading, marking, students, first_added) VALUES (?, ?, ?, ?, ?)")
                .params(assignmentId, basis.heading(), basis.marking(), basis.students(), basis.firstAdded())
                .update();
    }
}
