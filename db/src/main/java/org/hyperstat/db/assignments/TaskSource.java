package org.hyperstat.db.assignments;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the problems of a task come from.
 *
 * @param prescribed whether the primary system is given, so that choosing it is no step
 * @param template the course's template, which then takes the place of the family
 */
public record TaskSource(
        String family,
        int level,
        boolean prescribed,
        @Nullable Long template) {
    /** A family of the catalogue. */
    public TaskSource(String family, int level, boolean prescribed) {
        this(family, level, prescribed, null);
    }

    /** The same source in a copy of the course, whose templates have those ids. */
    public TaskSource copied(Map<Long, Long> templates) {
        return template == null
                ? this
                : new TaskSource(family, level, prescribed, Objects.requireNonNull(templates.get(template)));
    }
}
