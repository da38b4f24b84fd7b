package org.hyperstat.app.platform.web;

import java.util.List;

/** A request that cannot be carried out, and a message that says what to do. {@link ErrorPages} makes a page of it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Reason {
        BAD_INPUT,
        FORBIDDEN,
        NOT_FOUND,
        USED_LINK,
        CONFLICT,
        BUSY
    }

    private final Reason reason;
    private final transient Notice notice;

    private Refusal(Reason reason, String key, Object... arguments) {
        super(key, null, false, false);
        this.reason = reason;
        this.notice = new Notice(false, key, List.of(arguments));
    }

    /** Input that no page of ours sends. */
    public static Refusal badInput() {
        return badInput("error.400.advice");
    }

    public static Refusal badInput(String key, Object... arguments) {
        return new Refusal(Reason.BAD_INPUT, key, arguments);
    }

    /** Also the answer for what exists but belongs to someone else. */
    public static Refusal notFound() {
        return notFound("error.404.advice");
    }

    public static Refusal notFound(String key, Object... arguments) {
        return new Refusal(Reason.NOT_FOUND, key, arguments);
    }

    /** A link that has been used, has expired or was replaced. A made-up one gets the same answer. */
    public static Refusal usedLink(String key) {
        return new Refusal(Reason.USED_LINK, key);
    }

    public static Refusal forbidden() {
        return forbidden("error.403.advice");
    }

    public static Refusal forbidden(String key) {
        return new Refusal(Reason.FORBIDDEN, key);
    }

    /** The subject has changed since the page was shown. */
    public static Refusal outdated() {
        return conflict("error.409.advice");
    }

    /** The present state of the subject does not allow it. */
    public static Refusal conflict(String key, Object... arguments) {
        return new Refusal(Reason.CONFLICT, key, arguments);
    }

    /** The server has too much of such work at present. */
    public static Refusal busy(String key) {
        return new Refusal(Reason.BUSY, key);
    }

    Reason reason() {
        return reason;
    }

    Notice notice() {
        return notice;
    }
}
