package org.hyperstat.db.accounts;

import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** At most one reset link per account: a new one voids the last. */
@Repository
public class PasswordResets {
    private final JdbcClient jdbc;

    public PasswordResets(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional
    public void replace(String tokenHash, PasswordReset reset) {
        jdbc.sql("SELECT id FROM account WHERE id = ? FOR UPDATE")
                .param(reset.accountId())
                .query(Long.class)
                .list();
        removeFor(reset.accountId());
        jdbc.sql("INSERT INTO password_reset (account_id, token_hash, issuer_id, expires_at) VALUES (?, ?, ?, ?)")
                .params(reset.accountId(), tokenHash)
                .param(reset.issuerId())
                .param(Sql.timestamp(reset.expiresAt()))
                .update();
    }

    public Optional<PasswordReset> find(String tokenHash) {
        return jdbc.sql("SELECT * FROM password_reset WHERE token_hash = ?")
                .param(tokenHash)
                .query((row, number) -> new PasswordReset(
                        row.getLong("account_id"),
                        row.getObject("issuer_id", Long.class),
                        Sql.instant(row, "expires_at")))
                .optional();
    }

    /** Whether the link was still there. Of two callers, only one is told so. */
    public boolean useUp(String tokenHash) {
        return jdbc.sql("DELETE FROM password_reset WHERE token_hash = ?")
                        .param(tokenHash)
                        .update()
                == 1;
    }

    public void removeFor(long accountId) {
        jdbc.sql("DELETE FROM password_reset WHERE account_id = ?")
                .param(accountId)
                .update();
    }
}
