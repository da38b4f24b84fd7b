package org.hyperstat.db.courses;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.db.Names;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Memberships {
    private static final String SELECT =
            "SELECT c.*, m.account_id, m.role, m.roster_entry_id FROM membership m JOIN course c ON c.id = m.course_id ";
    private static final RowMapper<Membership> ROW = (row, number) -> new Membership(
            Courses.read(row, number),
            row.getLong("account_id"),
            CourseRole.valueOf(row.getString("role")),
            row.getObject("roster_entry_id", Long.class));

    private final JdbcClient jdbc;

    public Memberships(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** False, and nothing changes, if the account is in the course already. */
    public boolean addStaff(long courseId, long accountId, CourseRole role) {
        return add(courseId, accountId, role, null);
    }

    /** False, and nothing changes, if the account is in the course already or the entry has an account. */
    public boolean addStudent(RosterEntry entry, long accountId) {
        return add(entry.courseId(), accountId, CourseRole.STUDENT, entry.id());
    }

    private boolean add(long courseId, long accountId, CourseRole role, @Nullable Long entryId) {
        return jdbc.sql(
                                "INSERT INTO membership (course_id, account_id, role, roster_entry_id) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING")
                        .params(courseId, accountId, role.name())
                        .param(entryId)
                        .update()
                == 1;
    }

    public Optional<Membership> find(long courseId, long accountId) {
        return jdbc.sql(SELECT + "WHERE m.course_id = ? AND m.account_id = ?")
                .params(courseId, accountId)
                .query(ROW)
                .optional();
    }

    /** The newest course first. */
    public List<Membership> of(long accountId) {
        return jdbc.sql(SELECT + "WHERE m.account_id = ? ORDER BY c.id DESC")
                .param(accountId)
                .query(ROW)
                .list();
    }

    public Optional<Account> accountOf(RosterEntry entry) {
        return jdbc.sql(
                        "SELECT a.* FROM membership m JOIN account a ON a.id = m.account_id WHERE m.roster_entry_id = ?")
                .param(entry.id())
                .query(Accounts.ROW)
                .optional();
    }

    /** Instructors, then tutors, each by family name. */
    public List<StaffMember> staff(long courseId) {
        List<StaffMember> staff = jdbc.sql("""
                        SELECT a.*, m.role FROM membership m JOIN account a ON a.id = m.account_id
                        WHERE m.course_id = ? AND m.role <> 'STUDENT' ORDER BY a.id""")
                .param(courseId)
                .query((row, number) -> new StaffMember(
                        Objects.requireNonNull(Accounts.ROW.mapRow(row, number)),
                        CourseRole.valueOf(row.getString("role"))))
                .list();
        return Names.sorted(
                        staff, member -> Names.familyNameFirst(member.account().name()))
                .stream()
                .sorted(Comparator.comparing(StaffMember::role).reversed())
                .toList();
    }

    /** False, and nothing changes, if the account is not on the course's staff. */
    public boolean setStaffRole(long courseId, long accountId, CourseRole role) {
        return jdbc.sql("UPDATE membership SET role = ? WHERE course_id = ? AND account_id = ? AND role <> 'STUDENT'")
                        .params(role.name(), courseId, accountId)
                        .update()
                == 1;
    }

    public void remove(long courseId, long accountId) {
        jdbc.sql("DELETE FROM membership WHERE course_id = ? AND account_id = ?")
                .params(courseId, accountId)
                .update();
    }
}
