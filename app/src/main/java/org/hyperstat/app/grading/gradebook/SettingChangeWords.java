package org.hyperstat.app.grading.gradebook;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.gradebook.SettingChange;
import org.hyperstat.grader.Tolerance;
import org.springframework.stereotype.Component;

/** Puts the values of an {@link SettingChange} into the reader's language. Templates know it as {@code @settingChangeWords}. */
@Component
public final class SettingChangeWords {
    private final Messages messages;

    SettingChangeWords(Messages messages) {
        this.messages = messages;
    }

    public String value(
            SettingChange.Setting setting, String value, CurrentPage currentPage, ZoneId zone, Locale language) {
        if (value.isEmpty()) {
            return messages.text(
                    language,
                    setting == SettingChange.Setting.VOID ? "amendment.value.marked" : "amendment.value.unset");
        }
        return switch (setting) {
            case OPENING, DUE_DATE, LATE_UNTIL, OWN_DATE, OUTAGE -> currentPage.time(Instant.parse(value), zone);
            case TOLERANCE -> tolerance(Tolerance.parse(value), language);
            case ROLE -> messages.text(language, "role." + value);
            case LATE_PER_DAY, VOID -> messages.text(language, "amendment.value." + value);
            case TRIES, POINTS, OVERRIDES, MARKING_VERSION, TIME_LIMIT, EXTRA_MINUTES ->
                messages.text(language, "assignment.number", Double.valueOf(value));
            case PENALTY, LATE_DEDUCTION, CLOSE_BAND, CLOSE_SHARE, FOLLOW_THROUGH ->
                messages.text(language, "amendment.value.percent", Double.valueOf(value));
        };
    }

    private String tolerance(Tolerance tolerance, Locale language) {
        String words = tolerance.description().plain(language);
        return tolerance instanceof Tolerance.Strict ? messages.text(language, "amendment.value.strict", words) : words;
    }
}
