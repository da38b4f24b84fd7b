package org.hyperstat.app.platform.web;

import java.util.List;
import org.springframework.http.HttpStatus;

/** Ends a request with the error page for a status, and a message that says what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final transient Notice notice;

    public Refusal(HttpStatus status, String key, Object... arguments) {
        super(key, null, false, false);
        this.status = status;
        this.notice = new Notice(false, key, List.of(arguments));
    }

    /** Also the answer for what exists but belongs to someone else. */
    public static Refusal notFound() {
        return notFound("error.404.advice");
    }

    public static Refusal notFound(String key, Object... arguments) {
        return new Refusal(HttpStatus.NOT_FOUND, key, arguments);
    }

    public static Refusal forbidden() {
        return new Refusal(HttpStatus.FORBIDDEN, "error.403.advice");
    }

    HttpStatus status() {
        return status;
    }

    Notice notice() {
        return notice;
    }
}
