package org.hyperstat.app.identity.access;

import java.util.List;
import java.util.Locale;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Html;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;

/** The links at the top of every page, to what its viewer may see. The layout knows it as {@code @masthead}. */
@Component
public final class Masthead {
    private final Messages messages;

    Masthead(Messages messages) {
        this.messages = messages;
    }

    public String ofSite(
            @Nullable Account viewer, @Nullable CsrfToken token, CurrentPage currentPage, Locale language) {
        Html html = new Html(messages, language);
        html.open("a", "brand").with("href", "/");
        html.lone("img")
                .with("src", currentPage.asset("images/mark.svg"))
                .with("alt", "")
                .with("width", 32)
                .with("height", 32);
        html.text("Hyperstat").close();

        html.open("nav", "site").with("aria-label", html.words("layout.site"));
        if (viewer == null) {
            link(html, currentPage, "/practice", "layout.practice");
            link(html, currentPage, "/login", "layout.signIn");
        } else {
            html.open("a").with("href", "/").message("layout.courses").close();
            link(html, currentPage, "/practice", "layout.practice");
            if (viewer.isAdministrator()) {
                link(html, currentPage, "/admin", "layout.admin");
            }
            link(html, currentPage, "/account", "layout.account");
            html.form("/logout", token, null);
            html.open("button", "link").message("layout.signOut").closeTight().close();
        }
        html.close();

        String other = html.words("layout.otherLanguage.code");
        html.open("a", "language")
                .with("href", currentPage.with("lang", other))
                .with("lang", other)
                .with("hreflang", other);
        return html.message("layout.otherLanguage").close().finish();
    }

    public String ofCourse(CourseAccess access, CurrentPage currentPage, Locale language) {
        Html html = new Html(messages, language);
        html.open("p");
        html.open("strong").text(access.course().title()).close();
        html.open("span").text(access.course().term()).close();
        html.close().open("div", "tabs");
        for (String part : partsFor(access)) {
            String path = access.path("/" + part);
            String inAttempt = part.equals("assignments") ? currentPage.current(access.path("/attempts")) : null;
            link(html, path, inAttempt == null ? currentPage.current(path) : inAttempt, "layout." + part);
        }
        return html.close().finish();
    }

    private static List<String> partsFor(CourseAccess access) {
        return switch (access.membership().role()) {
            case INSTRUCTOR -> List.of("assignments", "templates", "people", "gradebook", "settings");
            case TUTOR -> List.of("assignments", "people", "gradebook");
            case STUDENT -> List.of("assignments", "progress");
        };
    }

    private static void link(Html html, CurrentPage currentPage, String path, String words) {
        link(html, path, currentPage.current(path), words);
    }

    private static void link(Html html, String path, @Nullable String current, String words) {
        html.open("a")
                .with("href", path)
                .with("aria-current", current)
                .message(words)
                .close();
    }
}
