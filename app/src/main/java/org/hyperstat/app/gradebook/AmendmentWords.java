package org.hyperstat.app.gradebook;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import org.hyperstat.app.web.Frame;
import org.hyperstat.app.web.Messages;
import org.hyperstat.db.gradebook.Amendment;
import org.hyperstat.grader.Tolerance;
import org.springframework.stereotype.Component;

/** Puts the values of an {@link Amendment} into the reader's language. Templates know it as {@code @amendmentWords}. */
@Component
public final class AmendmentWords {
    private final Messages messages;

    AmendmentWords(Messages messages) {
        this.messages = messages;
    }

    public String value(Amendment.Setting setting, String value, Frame frame, ZoneId zone, Locale language) {
        if (value.isEmpty()) {
            return messages.text(
                    language, setting == Amendment.Setting.VOID ? "amendment.value.marked" : "amendment.value.unset");
        }
        return switch (setting) {
            case DUE_DATE, OUTAGE -> frame.time(Instant.parse(value), zone);
            case TOLERANCE -> Tolerance.parse(value).description().plain(language);
            case LATE_PER_DAY, VOID -> messages.text(language, "amendment.value." + value);
            case TRIES, POINTS -> messages.text(language, "assignment.number", Double.valueOf(value));
            case PENALTY, LATE_DEDUCTION, CLOSE_BAND, CLOSE_SHARE, FOLLOW_THROUGH ->
                messages.text(language, "amendment.value.percent", Double.valueOf(value));
        };
    }
}
