package org.hyperstat.app.identity.accounts;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.function.Supplier;
import org.hyperstat.app.platform.jobs.Lane;
import org.hyperstat.app.platform.jobs.Lanes;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.validation.Errors;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Has requests take turns at hashing passwords, so that a crowd that signs in leaves cores to those who are working. */
@Component
final class Hashing {
    private static final int RETRY_SECONDS = 10;

    private final Lane lane;

    Hashing(Lanes lanes) {
        lane = lanes.passwords();
    }

    /** Does the work in the turn of the current request. If too many are waiting, the form gets an error instead. */
    <T> Optional<T> inTurn(Errors errors, Supplier<Optional<T>> work) {
        ServletRequestAttributes current = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
        try (Lane.Turn turn = lane.enterWith(current.getRequest()).orElse(null)) {
            if (turn != null) {
                return work.get();
            }
        }
        errors.reject("login.busy");
        HttpServletResponse response = current.getResponse();
        if (response != null) {
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.setIntHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        return Optional.empty();
    }
}
