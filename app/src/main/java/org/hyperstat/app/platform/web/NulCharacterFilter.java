package org.hyperstat.app.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hyperstat.db.DatabaseFailures;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * PostgreSQL takes no NUL in a text, not even to search for it. In a field it becomes U+FFFD, on either database, so
 * that the rest of what was typed is kept. Text that gets to the database in another way and does not fit is refused.
 */
@Component
final class NulCharacterFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(new WithoutNul(request), response);
        } catch (ServletException | RuntimeException failure) {
            if (response.isCommitted() || !DatabaseFailures.isUnstorableText(failure)) {
                throw failure;
            }
            request.setAttribute(ErrorPages.ADVICE, "error.unstorable");
            response.sendError(HttpServletResponse.SC_BAD_REQUEST);
        }
    }

    private static final class WithoutNul extends HttpServletRequestWrapper {
        /** Kept, since Spring asks for it once for each route that names a parameter. */
        private final Map<String, String[]> fields = new LinkedHashMap<>();

        WithoutNul(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable String getParameter(String name) {
            String value = super.getParameter(name);
            return value == null ? null : clean(value);
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            String[] values = super.getParameterValues(name);
            return values == null ? null : clean(values);
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            if (fields.isEmpty()) {
                super.getParameterMap().forEach((name, values) -> fields.put(clean(name), clean(values)));
            }
            return Collections.unmodifiableMap(fields);
        }

        private static String[] clean(String[] values) {
            return Arrays.stream(values).map(WithoutNul::clean).toArray(String[]::new);
        }

        private static String clean(String value) {
            return value.replace('\0', '\uFFFD');
        }
    }
}
