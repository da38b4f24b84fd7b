package org.hyperstat.app.accounts;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.hyperstat.app.access.Tokens;
import org.hyperstat.app.web.LastingCookie;
import org.springframework.web.util.WebUtils;

/** Where a try at signing in comes from. Browsers are told apart by a random cookie. */
record Caller(String browserHash, String address) {
    private static final String COOKIE = "browser";
    private static final int LONGEST_ADDRESS = 64;

    /** Gives the browser its cookie if it has none. */
    static Caller of(HttpServletRequest request, HttpServletResponse response) {
        if (request.getAttribute(COOKIE) instanceof Caller known) {
            return known;
        }
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        String browser =
                cookie != null && cookie.getValue().matches("[0-9a-f]{32}") ? cookie.getValue() : Tokens.next();
        LastingCookie.set(request, response, COOKIE, browser);
        String address = request.getRemoteAddr();
        Caller caller =
                new Caller(Tokens.hash(browser), address.substring(0, Math.min(address.length(), LONGEST_ADDRESS)));
        request.setAttribute(COOKIE, caller);
        return caller;
    }
}
