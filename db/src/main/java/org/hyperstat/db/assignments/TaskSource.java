package org.hyperstat.db.assignments;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the problems of a task come from.
 *
 * @param revision that of the family, counted from 1
 * @param options those that are not the default, written as in a code
 * @param prescribed whether the primary system is given, so that choosing it is no step
 * @param template the course's template, which then takes the place of the family
 */
public record TaskSource(
        String family,
        int revision,
        int level,
        String options,
        boolean prescribed,
        @Nullable Long template) {
    /** The first revision with the default options. */
    public TaskSource(String family, int level, boolean prescribed, @Nullable Long template) {
        this(family, 1, level, "", prescribed, template);
    }

    /** The same for a family of the catalogue. */
    public TaskSource(String family, int level, boolean prescribed) {
        this(family, level, prescribed, null);
    }

    public TaskSource withRevision(int other) {
        return new TaskSource(family, other, level, options, prescribed, template);
    }

    /** The same source in a copy of the course, whose templates have those ids. */
    public TaskSource copied(Map<Long, Long> templates) {
        return template == null
                ? this
                : new TaskSource(
                        family, revision, level, options, prescribed, Objects.requireNonNull(templates.get(template)));
    }
}
