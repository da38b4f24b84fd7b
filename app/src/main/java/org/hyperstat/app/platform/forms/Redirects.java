package org.hyperstat.app.platform.forms;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.http.HttpHeaders;
import org.springframework.session.web.http.CookieSerializer;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.SessionFlashMapManager;

/** Reads the {@link Outcome} from the answer to a form, and gives that answer again. */
@Component
class Redirects {
    private final CookieSerializer sessionCookie;
    private final Flashes flashes = new Flashes();

    Redirects(CookieSerializer sessionCookie) {
        this.sessionCookie = sessionCookie;
    }

    /** Empty unless the answer is a redirect. */
    Optional<Outcome> outcomeOf(Sending sending, HttpServletRequest request, HttpServletResponse response) {
        String location = response.getHeader(HttpHeaders.LOCATION);
        if (location == null) {
            return Optional.empty();
        }
        HttpSession session = request.getSession(false);
        return Optional.of(new Outcome(
                sending.content,
                location,
                Objects.requireNonNullElseGet(RequestContextUtils.getOutputFlashMap(request), FlashMap::new),
                sessionSent(request),
                session == null ? "" : session.getId(),
                sending.subject));
    }

    /** Only the session that sent the form gets its notice. Any other is just led to the same page. */
    void repeat(Outcome outcome, HttpServletRequest request, HttpServletResponse response) throws IOException {
        String session = sessionSent(request);
        if (session.equals(outcome.sessionAfter())) {
            flashes.putBack(outcome.flash(), request, response);
        } else if (session.equals(outcome.sessionBefore())
                && !outcome.sessionAfter().isEmpty()) {
            // The form signed the sender in, and the browser dropped that answer. The notice waits in the new session.
            sessionCookie.writeCookieValue(new CookieSerializer.CookieValue(request, response, outcome.sessionAfter()));
        }
        response.sendRedirect(outcome.location());
    }

    private String sessionSent(HttpServletRequest request) {
        return sessionCookie.readCookieValues(request).stream().findFirst().orElse("");
    }

    private static final class Flashes extends SessionFlashMapManager {
        /** The first answer's flash is still in the session if the browser did not follow it, and must not show twice. */
        void putBack(FlashMap flash, HttpServletRequest request, HttpServletResponse response) {
            if (flash.isEmpty()) {
                return;
            }
            List<FlashMap> waiting =
                    new CopyOnWriteArrayList<>(Objects.requireNonNullElse(retrieveFlashMaps(request), List.of()));
            waiting.remove(flash);
            flash.startExpirationPeriod(getFlashMapTimeout());
            waiting.add(flash);
            updateFlashMaps(waiting, request, response);
        }
    }
}
