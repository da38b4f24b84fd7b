package org.hyperstat.app.platform.web;

/** One page of a long list, for the pager in {@code parts.html}. Pages count from 1; one out of range becomes the nearest. */
public record Paging(int page, int size, int total) {
    public static final int DEFAULT_SIZE = 50;

    public Paging {
        page = Math.max(1, Math.min(page, (total + size - 1) / size));
    }

    public static Paging of(int page, int total) {
        return new Paging(page, DEFAULT_SIZE, total);
    }

    public int offset() {
        return (page - 1) * size;
    }

    public int pages() {
        return Math.max(1, (total + size - 1) / size);
    }
}
