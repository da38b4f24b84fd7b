package org.hyperstat.db.courses;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.db.accounts.Accounts;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The memberships that staff have ended and can restore. Lists start with the latest. */
@Repository
public class FormerMembers {
    private static final String SELECT = """
            SELECT a.*, f.id AS former_id, f.role, f.detached, f.aside_entry_id, f.freed_login
            FROM former_member f JOIN account a ON a.id = f.account_id
            """;
    private static final RowMapper<FormerMember> ROW = (row, number) -> new FormerMember(
            row.getLong("former_id"),
            Objects.requireNonNull(Accounts.ROW.mapRow(row, number)),
            CourseRole.valueOf(row.getString("role")),
            row.getBoolean("detached"),
            row.getObject("aside_entry_id", Long.class),
            row.getString("freed_login"));

    private final JdbcClient jdbc;

    public FormerMembers(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** An account that was detached from a roster entry. */
    public record Detachment(long accountId, long entryId) {}

    /** Takes the place of an earlier removal of that account. */
    public void addStaff(long courseId, StaffMember member) {
        jdbc.sql("DELETE FROM former_member WHERE course_id = ? AND account_id = ? AND role <> 'STUDENT'")
                .params(courseId, member.account().id())
                .update();
        jdbc.sql("INSERT INTO former_member (course_id, account_id, role, detached) VALUES (?, ?, ?, FALSE)")
                .params(courseId, member.account().id(), member.role().name())
                .update();
    }

    public void addWithdrawn(RosterEntry entry, long accountId) {
        addStudent(entry, accountId, false, null, null);
    }

    public void addDetached(
            RosterEntry entry, long accountId, @Nullable Long asideEntryId, @Nullable String freedLogin) {
        addStudent(entry, accountId, true, asideEntryId, freedLogin);
    }

    private void addStudent(
            RosterEntry entry,
            long accountId,
            boolean detached,
            @Nullable Long asideEntryId,
            @Nullable String freedLogin) {
        jdbc.sql("""
                INSERT INTO former_member (course_id, account_id, role, roster_entry_id, detached, aside_entry_id, freed_login)
                VALUES (?, ?, 'STUDENT', ?, ?, ?, ?)""")
                .params(entry.courseId(), accountId, entry.id(), detached)
                .param(asideEntryId)
                .param(freedLogin)
                .update();
    }

    /** Without those who are in the course again. */
    public List<FormerMember> staff(long courseId) {
        return jdbc.sql(SELECT + """
                WHERE f.course_id = ? AND f.role <> 'STUDENT'
                AND NOT EXISTS (SELECT 1 FROM membership WHERE course_id = f.course_id AND account_id = f.account_id)
                ORDER BY f.id DESC""").param(courseId).query(ROW).list();
    }

    /** The account that the student had when they were withdrawn. */
    public Optional<FormerMember> withdrawnFrom(RosterEntry entry) {
        return ofEntry(entry, false).stream().findFirst();
    }

    public List<FormerMember> detachedFrom(RosterEntry entry) {
        return ofEntry(entry, true);
    }

    private List<FormerMember> ofEntry(RosterEntry entry, boolean detached) {
        return jdbc.sql(SELECT + "WHERE f.roster_entry_id = ? AND f.detached = ? ORDER BY f.id DESC")
                .params(entry.id(), detached)
                .query(ROW)
                .list();
    }

    public Set<Detachment> detachments(long courseId) {
        return jdbc.sql("SELECT account_id, roster_entry_id FROM former_member WHERE course_id = ? AND detached")
                .param(courseId)
                .query((row, number) -> new Detachment(row.getLong(1), row.getLong(2)))
                .set();
    }

    public void remove(long id) {
        jdbc.sql("DELETE FROM former_member WHERE id = ?").param(id).update();
    }
}
