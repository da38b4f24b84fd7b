package org.hyperstat.app.platform.forms;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.hyperstat.app.platform.web.KeptForm;
import org.springframework.stereotype.Component;

/**
 * Lets a form take effect once. A form that was answered with a redirect has taken effect, and the same form with the
 * same content then gets that redirect again. With other content it is handled anew, so it can be corrected after Back.
 */
@Component
public final class SendOnce {
    private final Turns turns;
    private final Outcomes outcomes;
    private final Redirects redirects;

    SendOnce(Turns turns, Outcomes outcomes, Redirects redirects) {
        this.turns = turns;
        this.outcomes = outcomes;
        this.redirects = redirects;
    }

    /**
     * The filter belongs after the check of the CSRF token and before that of the sender's rights, which the first
     * sending may have ended, as a new password ends the session.
     */
    public Filter filter() {
        return this::handle;
    }

    private void handle(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest http = (HttpServletRequest) request;
        boolean posted = http.getDispatcherType() == DispatcherType.REQUEST
                && http.getMethod().equals("POST");
        Optional<FormToken> token = posted ? FormToken.of(http) : Optional.empty();
        if (token.isPresent()) {
            handleInTurn(token.get(), http, (HttpServletResponse) response, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    private void handleInTurn(
            FormToken token, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Sending sending = new Sending(token, Sending.contentOf(request));
        Optional<Turns.Turn> turn = turns.await(token.hash());
        if (turn.isEmpty()) {
            KeptForm.offer(request, KeptForm.Cause.BUSY);
            response.sendError(HttpServletResponse.SC_CONFLICT);
            return;
        }
        try {
            repeatOrCarryOut(sending, request, response, chain);
        } finally {
            turns.end(turn.get());
        }
    }

    private void repeatOrCarryOut(
            Sending sending, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<Outcome> earlier = outcomes.of(sending.token);
        if (earlier.isPresent() && earlier.get().content().equals(sending.content)) {
            redirects.repeat(earlier.get(), request, response);
            return;
        }
        sending.subject = earlier.map(Outcome::subject).orElse(null);
        sending.attachTo(request);
        chain.doFilter(request, response);
        Optional<Outcome> outcome = redirects.outcomeOf(sending, request, response);
        if (outcome.isPresent()) {
            outcomes.put(sending.token, outcome.get());
        }
    }
}
