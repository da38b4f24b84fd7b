package org.hyperstat.app.platform.web;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.util.WebUtils;

/** English or German: as the address says, else as last chosen, else as the browser prefers. */
@Component("localeResolver")
final class Languages implements LocaleResolver {
    static final String PARAMETER = "lang";

    private static final Pattern IN_QUERY = Pattern.compile("(?:^|&)" + PARAMETER + "=(\\w+)");

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        Cookie chosen = WebUtils.getCookie(request, PARAMETER);
        return asked(request)
                .or(() -> chosen == null ? Optional.empty() : offered(chosen.getValue()))
                .or(() -> preferred(request))
                .orElse(Locale.ENGLISH);
    }

    @Override
    public void setLocale(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
        if (response != null && locale != null) {
            LastingCookie.set(request, response, PARAMETER, locale.getLanguage());
        }
    }

    /** Reads the query itself, as asking for a parameter would parse an upload that may be past the limit. */
    Optional<Locale> asked(HttpServletRequest request) {
        Matcher parameter = IN_QUERY.matcher(Objects.toString(request.getQueryString(), ""));
        return parameter.find() ? offered(parameter.group(1)) : Optional.empty();
    }

    private static Optional<Locale> preferred(HttpServletRequest request) {
        if (request.getHeader("Accept-Language") == null) {
            return Optional.empty();
        }
        return Collections.list(request.getLocales()).stream()
                .flatMap(locale -> offered(locale.getLanguage()).stream())
                .findFirst();
    }

    private static Optional<Locale> offered(String language) {
        return Text.LANGUAGES.stream()
                .filter(locale -> locale.getLanguage().equals(language))
                .findFirst();
    }
}
