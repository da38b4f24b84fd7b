package org.hyperstat.app.platform.forms;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.hyperstat.app.platform.forms.Subjects.Subject;
import org.hyperstat.app.platform.web.KeptForm;
import org.hyperstat.app.platform.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Notes the version of the subject that a page shows, and compares it with the stored one when a form comes back. */
@Component
final class StaleCheck implements HandlerInterceptor, WebMvcConfigurer {
    private static final String SHOWN = Shown.class.getName();
    private static final String TURN = StaleCheck.class.getName() + ".turn";

    private final Subjects subjects;
    private final Turns turns;

    StaleCheck(Subjects subjects, Turns turns) {
        this.subjects = subjects;
        this.turns = turns;
    }

    /** The subject of this request's address, and the version that the user knows of it. */
    private record Shown(Subject subject, String version) {}

    /** Last, so that nobody learns of a subject who is not admitted to it. */
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(Ordered.LOWEST_PRECEDENCE);
    }

    /** The version for a form that is sent to that path. */
    Optional<String> versionFor(PathContainer action, HttpServletRequest request) {
        return subjects.at(action)
                .flatMap(subject -> request.getAttribute(SHOWN) instanceof Shown shown
                                && shown.subject().equals(subject)
                        ? Optional.of(shown.version())
                        : subject.version().map(Version::text));
    }

    /** The version is read before the handler reads what it shows, so it is never the newer of the two. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod && request.getDispatcherType() == DispatcherType.REQUEST) {
            subjects.at(PathContainer.parsePath(request.getRequestURI())).ifPresent(subject -> {
                String seen = request.getMethod().equals("POST") ? request.getParameter(Version.FIELD) : null;
                if (seen == null) {
                    subject.version().ifPresent(now -> request.setAttribute(SHOWN, new Shown(subject, now.text())));
                } else {
                    compareInTurn(subject, seen, request);
                }
            });
        }
        return true;
    }

    /** Of two forms that arrive together, the second must see what the first has stored. */
    private void compareInTurn(Subject subject, String seen, HttpServletRequest request) {
        Turns.Turn turn = turns.await(subject.lockName()).orElseThrow(() -> {
            KeptForm.offer(request, KeptForm.Cause.BUSY);
            return Refusal.outdated();
        });
        try {
            subject.version().ifPresent(now -> compare(subject, seen, now, request));
        } catch (RuntimeException failure) {
            turns.end(turn);
            throw failure;
        }
        request.setAttribute(TURN, turn);
    }

    /** A form that is sent again after Back knows of its own last change. A refused one then knows of the others'. */
    private static void compare(Subject subject, String seen, Version now, HttpServletRequest request) {
        String ownChange = Sending.of(request).map(sending -> sending.subject).orElse(null);
        request.setAttribute(SHOWN, new Shown(subject, now.text()));
        if (!now.text().equals(seen) && !now.text().equals(ownChange)) {
            new StaleForm(now, ownChange == null ? seen : ownChange).attachTo(request);
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(TURN) instanceof Turns.Turn turn) {
            request.removeAttribute(TURN);
            try {
                if (response.containsHeader(HttpHeaders.LOCATION)
                        && StaleForm.of(request).isEmpty()) {
                    noteOwnChange(request);
                }
            } finally {
                turns.end(turn);
            }
        }
    }

    private static void noteOwnChange(HttpServletRequest request) {
        if (request.getAttribute(SHOWN) instanceof Shown shown) {
            Sending.of(request)
                    .ifPresent(sending -> sending.subject =
                            shown.subject().version().map(Version::text).orElse(null));
        }
    }
}
