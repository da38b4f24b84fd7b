package org.hyperstat.app.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.hyperstat.db.DatabaseFailures;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Answers 503 when the database fails, with a page that needs none. It stands before the session, which does. */
@Component
@FilterRegistration(order = Ordered.HIGHEST_PRECEDENCE + 10)
final class UnavailablePage extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(UnavailablePage.class);
    private static final int RETRY_SECONDS = 5;

    private final ITemplateEngine templates;
    private final Languages languages;
    private final Stylesheet stylesheet;

    UnavailablePage(ITemplateEngine templates, Languages languages, Stylesheet stylesheet) {
        this.templates = templates;
        this.languages = languages;
        this.stylesheet = stylesheet;
    }

    /** The ordinary error page says who is signed in, and can fail in the same way. */
    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            if (response.isCommitted() || !DatabaseFailures.isOutage(failure)) {
                throw failure;
            }
            LOG.error("Requests are answered with 503", failure);
            sayUnavailable(request, response);
        }
    }

    private void sayUnavailable(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.reset();
        response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        response.setContentType("text/html;charset=UTF-8");
        response.setIntHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader("Content-Security-Policy", ContentPolicy.DIRECTIVES);
        Context page = new Context(languages.resolveLocale(request), Map.of("stylesheet", stylesheet.address()));
        response.getWriter().write(templates.process("unavailable", page));
    }
}
