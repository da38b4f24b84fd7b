package org.hyperstat.db.accounts;

import java.time.Instant;
import java.util.List;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The recent wrong passwords, and the browsers in which each account has signed in. */
@Repository
public class PasswordGuesses {
    private final JdbcClient jdbc;

    public PasswordGuesses(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public long add(PasswordGuess guess) {
        return Sql.insert(
                jdbc.sql("INSERT INTO password_guess (login_hash, browser_hash, address, made_at) VALUES (?, ?, ?, ?)")
                        .params(guess.loginHash(), guess.browserHash(), guess.address())
                        .param(Sql.timestamp(guess.madeAt())));
    }

    /** The guesses at that login that were stored before the one with that id, the latest first. */
    public List<PasswordGuess> before(long id, String loginHash, Instant since) {
        return jdbc.sql("SELECT * FROM password_guess WHERE login_hash = ? AND id < ? AND made_at > ? ORDER BY id DESC")
                .params(loginHash, id)
                .param(Sql.timestamp(since))
                .query((row, number) -> new PasswordGuess(
                        loginHash,
                        row.getString("browser_hash"),
                        row.getString("address"),
                        Sql.instant(row, "made_at")))
                .list();
    }

    public void remove(long id) {
        jdbc.sql("DELETE FROM password_guess WHERE id = ?").param(id).update();
    }

    public void removeAll(String loginHash) {
        jdbc.sql("DELETE FROM password_guess WHERE login_hash = ?")
                .param(loginHash)
                .update();
    }

    public void removeAll(String loginHash, String browserHash) {
        jdbc.sql("DELETE FROM password_guess WHERE login_hash = ? AND browser_hash = ?")
                .params(loginHash, browserHash)
                .update();
    }

    public void removeOlderThan(Instant time) {
        jdbc.sql("DELETE FROM password_guess WHERE made_at < ?")
                .param(Sql.timestamp(time))
                .update();
    }

    public void rememberBrowser(long accountId, String browserHash) {
        jdbc.sql("INSERT INTO known_browser (account_id, browser_hash) VALUES (?, ?) ON CONFLICT DO NOTHING")
                .params(accountId, browserHash)
                .update();
    }

    public boolean knowsBrowser(long accountId, String browserHash) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM known_browser WHERE account_id = ? AND browser_hash = ?)")
                .params(accountId, browserHash)
                .query(Boolean.class)
                .single();
    }

    public void forgetBrowsers(long accountId) {
        jdbc.sql("DELETE FROM known_browser WHERE account_id = ?")
                .param(accountId)
                .update();
    }
}
