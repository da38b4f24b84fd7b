package org.hyperstat.db.courses;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Its deadlines are typed and shown in its time zone. Without a join code, students cannot ask to join. */
public record Course(
        long id,
        String title,
        String term,
        ZoneId timeZone,
        @Nullable String joinCode,
        boolean archived) {
    /** A course that is not archived. */
    public Course(long id, String title, String term, ZoneId timeZone, @Nullable String joinCode) {
        this(id, title, term, timeZone, joinCode, false);
    }
}
