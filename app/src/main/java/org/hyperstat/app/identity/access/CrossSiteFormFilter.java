package org.hyperstat.app.identity.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.hyperstat.app.platform.web.ErrorPages;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/**
 * Refuses a form that the browser says was sent from another site. The token alone would not do: any other host of the
 * same university could plant the cookie that it is compared with.
 */
final class CrossSiteFormFilter extends OncePerRequestFilter {
    /** Whether the browser vouches that a page of this site sent the request. Over plain HTTP it only names the origin. */
    static boolean isFromThisSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return site == null
                ? ServletUriComponentsBuilder.fromContextPath(request)
                        .toUriString()
                        .equals(request.getHeader(HttpHeaders.ORIGIN))
                : site.equals("same-origin");
    }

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
