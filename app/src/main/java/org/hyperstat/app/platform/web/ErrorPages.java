package org.hyperstat.app.platform.web;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Says what went wrong and what to do next, and nothing about the inside of the server. */
@Controller
@ControllerAdvice
public class ErrorPages implements ErrorController {
    /** The request attribute in which a filter can name a message that is more to the point than the status's own. */
    public static final String ADVICE = "hyperstat.advice";

    private static final Set<Integer> EXPLAINED = Set.of(400, 401, 403, 404, 405, 409, 410, 413, 429);

    @RequestMapping("/error")
    ModelAndView failed(HttpServletRequest request) {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        String advice = request.getAttribute(ADVICE) instanceof String key ? key : keyOf(status) + ".advice";
        return page(status, new Notice(false, advice, List.of()), request);
    }

    @ExceptionHandler
    ModelAndView refused(Refusal refusal, HttpServletRequest request) {
        HttpStatus status = switch (refusal.reason()) {
            case BAD_INPUT -> HttpStatus.BAD_REQUEST;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND, USED_LINK -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case BUSY -> HttpStatus.TOO_MANY_REQUESTS;
        };
        return refusal.reason() == Refusal.Reason.USED_LINK
                ? new ModelAndView("used-link", Map.of("advice", refusal.notice()), status)
                : page(status.value(), refusal.notice(), request);
    }

    private static ModelAndView page(int status, Notice advice, HttpServletRequest request) {
        Optional<KeptForm> kept = KeptForm.of(request);
        if (kept.isPresent()) {
            return new ModelAndView("kept", Map.of("kept", kept.get()), HttpStatusCode.valueOf(status));
        }
        return new ModelAndView(
                "error",
                Map.of("status", status, "heading", keyOf(status), "advice", advice),
                HttpStatusCode.valueOf(status));
    }

    private static String keyOf(int status) {
        if (EXPLAINED.contains(status)) {
            return "error." + status;
        }
        return status < 500 ? "error.400" : "error.500";
    }
}
