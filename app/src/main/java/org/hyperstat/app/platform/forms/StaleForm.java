package org.hyperstat.app.platform.forms;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hyperstat.app.platform.web.KeptForm;
import org.hyperstat.app.platform.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;
import tools.jackson.databind.JsonNode;

/** A form whose subject has changed since it was shown. Templates know it as {@code staleForm}. */
record StaleForm(Version now, String seen) {
    private static final String ATTRIBUTE = "staleForm";

    /** One short line, and not the name of a constant, which a list shows in other words. */
    private static final Pattern QUOTABLE = Pattern.compile("(?![A-Z_]+$).{1,200}");

    static Optional<StaleForm> of(HttpServletRequest request) {
        return Optional.ofNullable((StaleForm) request.getAttribute(ATTRIBUTE));
    }

    void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    /**
     * Refuses the form before its handler runs with these arguments. A handler that takes {@link Errors} shows its page
     * again, as for any bad input. Any other does not run.
     */
    void refuse(@Nullable Object[] arguments, HttpServletRequest request) {
        Errors errors = Arrays.stream(arguments)
                .filter(Errors.class::isInstance)
                .map(Errors.class::cast)
                .findFirst()
                .orElse(null);
        if (errors == null) {
            KeptForm.offer(request, KeptForm.Cause.STALE, Map.of(Version.FIELD, now.text()));
            throw Refusal.outdated();
        }
        errors.reject("form.stale");
        now.changedSince(seen).forEach((field, value) -> {
            boolean sent = request.getParameter(field) != null || request.getParameter("_" + field) != null;
            if (sent && errors.getFieldType(field) != null) {
                mark(field, value, errors);
            }
        });
    }

    private static void mark(String field, JsonNode stored, Errors errors) {
        String text = stored.isNull() ? "" : stored.asString();
        if (text.isEmpty()) {
            errors.rejectValue(field, "form.stale.emptied");
        } else if (stored.isBoolean() || !QUOTABLE.matcher(text).matches()) {
            errors.rejectValue(field, "form.stale.changed");
        } else {
            String readable = text.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)T", "$1 ");
            errors.rejectValue(field, "form.stale.changedTo", new Object[] {readable}, null);
        }
    }
}
