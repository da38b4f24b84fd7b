package org.hyperstat.app.accounts;

import java.util.Optional;
import org.hyperstat.app.access.Tokens;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.Installation;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.stereotype.Component;

/** The link that creates the first administrator. Whoever can read the server's output may have it. */
@Component
public final class SetupLink {
    private final Installation installation;
    private final Accounts accounts;

    SetupLink(Installation installation, Accounts accounts) {
        this.installation = installation;
        this.accounts = accounts;
    }

    /** The path of a new link, which voids the last; none once there is an administrator. */
    public Optional<String> issue() {
        if (accounts.hasAdministrator()) {
            return Optional.empty();
        }
        installation
                .find(Installation.Setting.SETUP_TOKEN)
                .ifPresent(last -> installation.remove(Installation.Setting.SETUP_TOKEN, last));
        String token = Tokens.next();
        installation.setOnce(Installation.Setting.SETUP_TOKEN, Tokens.hash(token));
        return Optional.of("/setup/" + token);
    }

    void check(String token) {
        if (accounts.hasAdministrator()
                || !installation.find(Installation.Setting.SETUP_TOKEN).equals(Optional.of(Tokens.hash(token)))) {
            throw Refusal.notFound("setup.void");
        }
    }

    void useUp(String token) {
        if (!installation.remove(Installation.Setting.SETUP_TOKEN, Tokens.hash(token))) {
            throw Refusal.notFound("setup.void");
        }
    }
}
