package org.hyperstat.db.accounts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.Names;
import org.hyperstat.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Accounts {
    /** Reads {@code id}, {@code login}, {@code name} and {@code privilege}. */
    public static final RowMapper<Account> ROW = (row, number) -> new Account(
            row.getLong("id"),
            row.getString("login"),
            row.getString("name"),
            Privilege.valueOf(row.getString("privilege")));

    private static final String MATCHING = " FROM account WHERE login LIKE :text OR LOWER(name) LIKE :text";

    private final JdbcClient jdbc;

    public Accounts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Fails with a {@code DuplicateKeyException} if the login is taken. */
    public Account create(String login, String name, Privilege privilege, @Nullable String passwordHash) {
        String normal = Account.normalLogin(login);
        long id = Sql.insert(jdbc.sql("INSERT INTO account (login, name, privilege, password_hash) VALUES (?, ?, ?, ?)")
                .params(normal, Names.oneLine(name), privilege.name())
                .param(passwordHash));
        return new Account(id, normal, Names.oneLine(name), privilege);
    }

    public Optional<Account> find(long id) {
        return jdbc.sql("SELECT * FROM account WHERE id = ?")
                .param(id)
                .query(ROW)
                .optional();
    }

    public Optional<Account> findByLogin(String login) {
        return jdbc.sql("SELECT * FROM account WHERE login = ?")
                .param(Account.normalLogin(login))
                .query(ROW)
                .optional();
    }

    /** Accounts whose login or name contains the text: administrators, then instructors, then the rest, each by family name. */
    public List<Account> search(String text, int offset, int limit) {
        List<Account> found = jdbc.sql("SELECT *" + MATCHING + " ORDER BY id")
                .param("text", Sql.containing(text))
                .query(ROW)
                .list();
        return Names.sorted(found, account -> Names.familyNameFirst(account.name())).stream()
                .sorted(Comparator.comparing(Account::privilege).reversed())
                .skip(offset)
                .limit(limit)
                .toList();
    }

    public int count(String text) {
        return jdbc.sql("SELECT COUNT(*)" + MATCHING)
                .param("text", Sql.containing(text))
                .query(Integer.class)
                .single();
    }

    public boolean hasAdministrator() {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM account WHERE privilege = 'ADMINISTER')")
                .query(Boolean.class)
                .single();
    }

    public Optional<String> passwordHash(long id) {
        return jdbc.sql("SELECT password_hash FROM account WHERE id = ? AND password_hash IS NOT NULL")
                .param(id)
                .query(String.class)
                .optional();
    }

    public void setPasswordHash(long id, String hash) {
        jdbc.sql("UPDATE account SET password_hash = ? WHERE id = ?")
                .params(hash, id)
                .update();
    }

    public void setPrivilege(long id, Privilege privilege) {
        jdbc.sql("UPDATE account SET privilege = ? WHERE id = ?")
                .params(privilege.name(), id)
                .update();
    }

    /** Fails with a {@code DuplicateKeyException} if another account has the login. */
    public void rename(long id, String login, String name) {
        jdbc.sql("UPDATE account SET login = ?, name = ? WHERE id = ?")
                .params(Account.normalLogin(login), Names.oneLine(name), id)
                .update();
    }

    /** With its memberships, requests and trials. Graded work stays, as it belongs to roster entries. */
    public void delete(long id) {
        jdbc.sql("DELETE FROM account WHERE id = ?").param(id).update();
    }
}
