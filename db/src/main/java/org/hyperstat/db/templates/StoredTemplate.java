package org.hyperstat.db.templates;

/** A course's template, with its text as it was typed. */
public record StoredTemplate(long id, long courseId, String title, String source) {}
