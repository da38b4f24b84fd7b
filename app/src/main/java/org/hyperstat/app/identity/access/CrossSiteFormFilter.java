package org.hyperstat.app.identity.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.hyperstat.app.platform.web.ErrorPages;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses a form that the browser says was sent from another site. The token alone would not do: any other host of the
 * same university could plant the cookie that it is compared with.
 */
@Component
final class CrossSiteFormFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String origin = request.getHeader("Sec-Fetch-Site");
        boolean foreign = "cross-site".equals(origin) || "same-site".equals(origin);
        if (foreign
                && request.getMethod().equals("POST")
                && !request.getRequestURI().startsWith("/practice")) {
            request.setAttribute(ErrorPages.ADVICE, "error.staleForm");
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else {
            chain.doFilter(request, response);
        }
    }
}
