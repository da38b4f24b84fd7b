package org.hyperstat.app.platform.forms;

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

    private void handle(ServletRequest anyRequest, ServletResponse anyResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) anyRequest;
        HttpServletResponse response = (HttpServletResponse) anyResponse;
        switch (request.getDispatcherType()) {
            case REQUEST -> receive(request, response, chain);
            case ASYNC -> resume(request, response, chain);
            default -> chain.doFilter(request, response);
        }
    }

    private void receive(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<FormToken> token = request.getMethod().equals("POST") ? FormToken.of(request) : Optional.empty();
        if (token.isEmpty()) {
            chain.doFilter(request, response);
            return;
        }
        String content = Sending.contentOf(request);
        Optional<Turns.Turn> turn = turns.await(token.get().hash());
        if (turn.isEmpty()) {
            KeptForm.offer(request, KeptForm.Cause.BUSY);
            response.sendError(HttpServletResponse.SC_CONFLICT);
            return;
        }
        Sending sending = new Sending(token.get(), turn.get(), content);
        sending.attachTo(request);
        try {
            Optional<Outcome> earlier = outcomes.of(sending.token);
            if (earlier.isPresent() && earlier.get().content().equals(content)) {
                redirects.repeat(earlier.get(), request, response);
            } else {
                sending.subject = earlier.map(Outcome::subject).orElse(null);
                carryOut(sending, request, response, chain);
            }
        } finally {
            endTurn(sending, request);
        }
    }

    /** A handler that works on another thread comes through here a second time, with its answer. */
    private void resume(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Sending sending = Sending.of(request).orElse(null);
        if (sending == null) {
            chain.doFilter(request, response);
            return;
        }
        try {
            carryOut(sending, request, response, chain);
        } finally {
            endTurn(sending, request);
        }
    }

    private void carryOut(Sending sending, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request, response);
        Optional<Outcome> outcome =
                request.isAsyncStarted() ? Optional.empty() : redirects.outcomeOf(sending, request, response);
        if (outcome.isPresent()) {
            outcomes.put(sending.token, outcome.get());
        }
    }

    private void endTurn(Sending sending, HttpServletRequest request) {
        if (!request.isAsyncStarted()) {
            turns.end(sending.turn);
        }
    }
}
