package org.hyperstat.app.platform.web;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/** What every template can ask of {@code frame}: where the page is, and how to print a time. */
public final class CurrentPage {
    private static final DateTimeFormatter ENGLISH_TIME =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.ENGLISH);
    private static final DateTimeFormatter GERMAN_TIME =
            DateTimeFormatter.ofPattern("EEE, dd.MM.yyyy, HH:mm z", Locale.GERMAN);

    private final String address;
    private final Locale language;
    private final String stylesheet;
    private final Assets assets;

    CurrentPage(HttpServletRequest request, Locale language, String stylesheet, Assets assets) {
        this.address = addressOf(request);
        this.language = language;
        this.stylesheet = stylesheet;
        this.assets = assets;
    }

    /** The path and query at which the page can be fetched again. For the answer to a form, that is the form's page. */
    public static String addressOf(HttpServletRequest request) {
        Object method =
                Objects.requireNonNullElse(request.getAttribute("jakarta.servlet.error.method"), request.getMethod());
        if (method.equals("POST")) {
            return local(Objects.toString(request.getHeader("Referer"), "").replaceFirst("^https?://[^/]*", ""));
        }
        Object path = Objects.requireNonNullElse(
                request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI), request.getRequestURI());
        return local(path + (request.getQueryString() == null ? "" : "?" + request.getQueryString()));
    }

    /** The address if it is a well-formed one on this site, else that of the home page. */
    public static String local(String address) {
        return address.matches("/(?!/)[\\w.~!$&'()*+,;=:@/?%-]*") ? address : "/";
    }

    /** The full address of a path, under the name by which the current request reached the site. */
    public static String absolute(String path) {
        return ServletUriComponentsBuilder.fromCurrentContextPath().toUriString() + path;
    }

    public String address() {
        return address;
    }

    public String stylesheet() {
        return stylesheet;
    }

    /** The address of a file under {@code static}, such as {@code asset("js/copy.js")}. */
    public String asset(String file) {
        return assets.address(file);
    }

    /** This page with one query parameter changed. The value must need no encoding. */
    public String with(String parameter, Object value) {
        return UriComponentsBuilder.fromUriString(address.replaceAll("%(?![0-9a-fA-F]{2})", "%25"))
                .replaceQueryParam(parameter, value)
                .build()
                .toUriString();
    }

    /** The value of {@code aria-current} for a link to that part of the site. */
    public @Nullable String current(String section) {
        return (address.replace('?', '/') + "/").startsWith(section + "/") ? "page" : null;
    }

    /** Such as "Mon 29 Mar 2027, 23:59 CEST". */
    public String time(Instant instant, ZoneId zone) {
        return time(instant, zone, language);
    }

    public static String time(Instant instant, ZoneId zone, Locale language) {
        return (language.equals(Locale.GERMAN) ? GERMAN_TIME : ENGLISH_TIME).format(instant.atZone(zone));
    }

    public Tab tab(String name, String path) {
        return new Tab(name, path, current(path) != null);
    }

    /** The links at the top of every page, for that signed-in account or for a visitor. */
    public List<Tab> siteTabs(@Nullable Account viewer) {
        Tab practice = tab("practice", "/practice");
        if (viewer == null) {
            return List.of(practice, tab("signIn", "/login"));
        }
        Tab courses = new Tab("courses", "/", false);
        Tab account = tab("account", "/account");
        return viewer.isAdministrator()
                ? List.of(courses, practice, tab("admin", "/admin"), account)
                : List.of(courses, practice, account);
    }
}
