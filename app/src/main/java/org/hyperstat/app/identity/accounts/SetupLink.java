package org.hyperstat.app.identity.accounts;

import java.util.Optional;
import org.hyperstat.app.identity.access.InstallationSecret;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.Installation;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.stereotype.Component;

/** The one-time link that creates the first administrator. It is printed in the server's output. */
@Component
public final class SetupLink {
    private final Installation installation;
    private final InstallationSecret secret;
    private final Accounts accounts;

    SetupLink(Installation installation, InstallationSecret secret, Accounts accounts) {
        this.installation = installation;
        this.secret = secret;
        this.accounts = accounts;
    }

    /** The path of the link, which is the same on every node; none once there is an administrator. */
    public Optional<String> issue() {
        if (accounts.hasAdministrator()) {
            return Optional.empty();
        }
        return Optional.of("/setup/" + tokenOf(installation.setOnce(Installation.Setting.SETUP_SEED, Tokens.next())));
    }

    void check(String token) {
        if (accounts.hasAdministrator() || seedOf(token).isEmpty()) {
            throw Refusal.usedLink("setup.void");
        }
    }

    void useUp(String token) {
        Optional<String> seed = seedOf(token);
        if (seed.isEmpty() || !installation.remove(Installation.Setting.SETUP_SEED, seed.get())) {
            throw Refusal.usedLink("setup.void");
        }
    }

    /** Hashes are compared, so that the time this takes says nothing about the token. */
    private Optional<String> seedOf(String token) {
        return installation
                .find(Installation.Setting.SETUP_SEED)
                .filter(seed -> Tokens.hash(tokenOf(seed)).equals(Tokens.hash(token)));
    }

    private String tokenOf(String seed) {
        return secret.derive("setup " + seed).substring(0, seed.length());
    }
}
