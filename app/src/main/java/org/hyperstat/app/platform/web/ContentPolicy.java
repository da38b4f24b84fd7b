package org.hyperstat.app.platform.web;

/** What browsers may load and run on a page: this site's own files, and nothing inline. */
public final class ContentPolicy {
    /** Pico draws the icons of its form controls from data addresses. */
    public static final String DIRECTIVES =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private ContentPolicy() {}
}
