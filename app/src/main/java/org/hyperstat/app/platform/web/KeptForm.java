package org.hyperstat.app.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** A form that was not carried out. Its error page holds all of its fields, and a button that sends them again. */
public record KeptForm(Cause cause, String action, List<Field> fields) {
    private static final String ATTRIBUTE = KeptForm.class.getName();

    public enum Cause {
        SIGNED_OUT,
        /** The page is from before the last sign-out, or from before the browser was closed. */
        OLD_PAGE,
        /** The subject has changed since the form was shown. */
        STALE,
        /** An earlier request for the same form or subject has not ended. */
        BUSY
    }

    public record Field(String name, String value) {}

    public static void offer(HttpServletRequest request, Cause cause) {
        offer(request, cause, Map.of());
    }

    /**
     * Has the error page keep the form of this request. No page can hold a file, and none may hold a password.
     *
     * @param replaced fields that are to be sent with another value the next time
     */
    public static void offer(HttpServletRequest request, Cause cause, Map<String, String> replaced) {
        if (!StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                || request.getParameter("password") != null) {
            return;
        }
        List<Field> fields = new ArrayList<>();
        request.getParameterMap().forEach((name, values) -> {
            for (String value : values) {
                fields.add(new Field(name, replaced.getOrDefault(name, value)));
            }
        });
        fields.removeIf(field -> field.name().equals("_csrf"));
        request.setAttribute(ATTRIBUTE, new KeptForm(cause, CurrentPage.local(request.getRequestURI()), fields));
    }

    static Optional<KeptForm> of(HttpServletRequest request) {
        return Optional.ofNullable((KeptForm) request.getAttribute(ATTRIBUTE));
    }

    /** The fields that are worth showing: neither blank, nor the mechanism's own. */
    public List<Field> typed() {
        return fields.stream()
                .filter(field -> !field.name().startsWith("_") && !field.value().isBlank())
                .toList();
    }
}
