package org.hyperstat.db.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.hyperstat.db.RepositoryTest;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DuplicateKeyException;

class AccountsTest extends RepositoryTest {
    private final Accounts accounts = new Accounts(jdbc);
    private final PasswordGuesses guesses = new PasswordGuesses(jdbc);
    private final Account anna = accounts.create(" Anna ", "Anna Ölz", Privilege.NONE, null);

    @Test
    void aLoginIsTakenWhateverItsCase() {
        assertThat(accounts.findByLogin("ANNA")).contains(anna);
        assertThat(accounts.find(anna.id())).contains(anna);
        assertThatThrownBy(() -> account("anNa")).isInstanceOf(DuplicateKeyException.class);
    }

    @Test
    void administratorsAreListedFirst() {
        Account zoe = account("zoe");
        assertThat(accounts.hasAdministrator()).isFalse();
        accounts.setPrivilege(zoe.id(), Privilege.ADMINISTER);
        assertThat(accounts.hasAdministrator()).isTrue();
        assertThat(accounts.search("", 1, 5)).containsExactly(anna);
        assertThat(accounts.count("öLZ")).isOne();
    }

    @Test
    void aPasswordCanBeChosenLater() {
        assertThat(accounts.passwordHash(anna.id())).isEmpty();
        accounts.setPasswordHash(anna.id(), "hash");
        assertThat(accounts.passwordHash(anna.id())).contains("hash");
    }

    @Test
    void aResetLinkVoidsTheLastAndWorksOnce() {
        PasswordResets resets = new PasswordResets(jdbc);
        PasswordReset byOperator = new PasswordReset(anna.id(), null, NOW);
        resets.replace("old", new PasswordReset(anna.id(), anna.id(), NOW));
        resets.replace("new", byOperator);
        assertThat(resets.find("new")).contains(byOperator);
        assertThat(Stream.of("old", "new", "new").map(resets::useUp)).containsExactly(false, true, false);
        resets.replace("last", byOperator);
        resets.removeFor(anna.id());
        assertThat(resets.find("last")).isEmpty();
    }

    @Test
    void guessesAreForgottenSinglyByAgeByBrowserAndByLogin() {
        guesses.remove(guess("right", 9));
        guess("old", 1);
        guess("own", 7);
        guess("other", 8);
        assertThat(browsersThatGuessed()).containsExactly("other", "own", "old");
        guesses.removeOlderThan(NOW.plusSeconds(5));
        guesses.removeAll("login", "own");
        assertThat(browsersThatGuessed()).containsExactly("other");
        guesses.removeAll("login");
        assertThat(browsersThatGuessed()).isEmpty();
    }

    @Test
    void aBrowserCanBeRememberedTwice() {
        guesses.rememberBrowser(anna.id(), "browser");
        guesses.rememberBrowser(anna.id(), "browser");
        assertThat(guesses.knowsBrowser(anna.id(), "browser")).isTrue();
        guesses.forgetBrowsers(anna.id());
        assertThat(guesses.knowsBrowser(anna.id(), "browser")).isFalse();
    }

    private long guess(String browser, int second) {
        return guesses.add(new PasswordGuess("login", browser, "192.0.2.1", NOW.plusSeconds(second)));
    }

    private Stream<String> browsersThatGuessed() {
        return guesses.before(Long.MAX_VALUE, "login", NOW).stream().map(PasswordGuess::browserHash);
    }
}
