package org.hyperstat.app.identity.accounts;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.LastingCookie;
import org.springframework.web.util.WebUtils;

/** Where a try at signing in comes from. Browsers are told apart by a random cookie. */
record SignInOrigin(String browserHash, String address) {
    private static final String COOKIE = "browser";
    private static final int LONGEST_ADDRESS = 64;

    /** Gives the browser its cookie if it has none. */
    static SignInOrigin of(HttpServletRequest request, HttpServletResponse response) {
        if (request.getAttribute(COOKIE) instanceof SignInOrigin known) {
            return known;
        }
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        String browser =
                cookie != null && cookie.getValue().matches("[0-9a-f]{32}") ? cookie.getValue() : Tokens.next();
        LastingCookie.set(request, response, COOKIE, browser);
        String address = request.getRemoteAddr();
        SignInOrigin origin = new SignInOrigin(
                Tokens.hash(browser), address.substring(0, Math.min(address.length(), LONGEST_ADDRESS)));
        request.setAttribute(COOKIE, origin);
        return origin;
    }
}
