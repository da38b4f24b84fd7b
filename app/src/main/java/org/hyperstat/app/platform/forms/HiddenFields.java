package org.hyperstat.app.platform.forms;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.web.servlet.support.RequestDataValueProcessor;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** Adds its token and the version of its subject to every form that is posted, beside Spring Security's CSRF token. */
final class HiddenFields implements RequestDataValueProcessor {
    /**
     * The forms that get no token. A second sign-in or sign-out must be carried out. A student's saves, checks and
     * hand-in count once under the attempt's own lock, and must not wait for further writes.
     */
    static final List<PathPattern> REPEATABLE = Stream.of(
                    "/login", "/logout", "/courses/*/attempts/*/tasks/*", "/courses/*/attempts/*/hand-in")
            .map(PathPatternParser.defaultInstance::parse)
            .toList();

    /** Spring tells the address of a form in one call, and asks for its fields in the next. */
    private static final String ACTION = HiddenFields.class.getName();

    private final RequestDataValueProcessor csrf;
    private final Supplier<StaleCheck> staleCheck;

    HiddenFields(RequestDataValueProcessor csrf, Supplier<StaleCheck> staleCheck) {
        this.csrf = csrf;
        this.staleCheck = staleCheck;
    }

    @Override
    public String processAction(HttpServletRequest request, String action, String method) {
        if ("post".equalsIgnoreCase(method)) {
            request.setAttribute(ACTION, PathContainer.parsePath(action.split("[?#]", 2)[0]));
        }
        return csrf.processAction(request, action, method);
    }

    @Override
    public Map<String, String> getExtraHiddenFields(HttpServletRequest request) {
        Map<String, String> fields =
                new LinkedHashMap<>(Objects.requireNonNullElse(csrf.getExtraHiddenFields(request), Map.of()));
        if (request.getAttribute(ACTION) instanceof PathContainer action) {
            request.removeAttribute(ACTION);
            if (REPEATABLE.stream().noneMatch(pattern -> pattern.matches(action))) {
                fields.put(FormToken.FIELD, FormToken.next().text());
                staleCheck.get().versionFor(action, request).ifPresent(version -> fields.put(Version.FIELD, version));
            }
        }
        return fields;
    }

    @Override
    public String processFormFieldValue(HttpServletRequest request, @Nullable String name, String value, String type) {
        return csrf.processFormFieldValue(request, name, value, type);
    }

    @Override
    public String processUrl(HttpServletRequest request, String url) {
        return csrf.processUrl(request, url);
    }
}
