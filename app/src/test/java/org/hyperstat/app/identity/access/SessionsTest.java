package org.hyperstat.app.identity.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hyperstat.app.testing.AppTest;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.AuthenticationFilter;

class SessionsTest extends AppTest {
    @Autowired
    private Sessions sessions;

    @Autowired
    private Accounts accounts;

    private final MockHttpServletRequest request = new MockHttpServletRequest();

    @AfterEach
    void signOut() {
        SecurityContextHolder.clearContext();
    }

    @Test
    void aStandardFilterOfSpringSecurityCanSignSomeoneIn() throws Exception {
        Account account = fixtures.account();
        AuthenticationManager provider = ticket -> new AccountAuthentication(account);
        AuthenticationFilter filter =
                new AuthenticationFilter(provider, sent -> new TestingAuthenticationToken("ticket", ""));
        filter.setSecurityContextRepository(sessions);

        filter.doFilter(request, new MockHttpServletResponse(), new MockFilterChain());

        assertThat(signedIn().getPrincipal()).isEqualTo(account);
    }

    @Test
    void aRightThatIsTakenAwayIsGoneAtTheNextRequest() {
        Account administrator = fixtures.administrator();
        sessions.begin(administrator, request, new MockHttpServletResponse());
        assertThat(signedIn().getAuthorities()).hasSize(1);

        accounts.setPrivilege(administrator.id(), Privilege.NONE);

        assertThat(signedIn().getAuthorities()).isEmpty();
    }

    @Test
    void aNameFromElsewhereIsNotTakenForAnAccountId() {
        SecurityContextImpl foreign = new SecurityContextImpl(new TestingAuthenticationToken("1", ""));
        assertThatThrownBy(() -> sessions.saveContext(foreign, request, new MockHttpServletResponse()))
                .isInstanceOf(IllegalStateException.class);
        assertThat(signedIn()).isNull();
    }

    private Authentication signedIn() {
        return sessions.loadDeferredContext(request).get().getAuthentication();
    }
}
