package org.hyperstat.app.authoring.assignments;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.Reading;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/** Reads the texts of a form as numbers and times, and puts each fault at its field. */
public final class FormFields {
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2200;

    private final Errors errors;
    private final String path;

    /** @param path what the names of the fields start with, such as {@code "marking."}; may be empty */
    public FormFields(Errors errors, String path) {
        this.errors = errors;
        this.path = path;
    }

    /** Which of the two is meant by a time that occurs twice, in the night when the clocks go back. */
    public enum Twice {
        EARLIER,
        LATER
    }

    FormFields within(String part) {
        return new FormFields(errors, path + part + ".");
    }

    public void reject(String field, String key, Object... arguments) {
        if (!errors.hasFieldErrors(path + field)) {
            errors.rejectValue(path + field, key, arguments, null);
        }
    }

    /** Read as students' answers are, so a decimal comma is fine. Null if it is blank or faulty. */
    @Nullable
    Double number(String field, @Nullable String text, double least, double most) {
        Reading reading = Reading.of(Objects.toString(text, "").replace("%", ""), Unit.NONE);
        if (reading instanceof Reading.Read read && read.value() >= least && read.value() <= most) {
            return read.value();
        }
        if (!(reading instanceof Reading.Blank)) {
            reject(field, "editor.fault.number", least, most);
        }
        return null;
    }

    public @Nullable Integer whole(String field, @Nullable String text, int least, int most) {
        Double number = number(field, text, least, most);
        if (number != null && number != Math.rint(number)) {
            reject(field, "editor.fault.whole");
        }
        return number == null ? null : number.intValue();
    }

    /** A percentage, as a share between 0 and 1. */
    @Nullable
    Double share(String field, @Nullable String text) {
        Double percent = number(field, text, 0, 100);
        return percent == null
                ? null
                : BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
    }

    /** A time on the clocks of that zone. Null if it is blank or faulty. */
    public @Nullable Instant time(String field, @Nullable String text, ZoneId zone, Twice twice) {
        if (text == null || text.isBlank()) {
            return null;
        }
        LocalDateTime local;
        try {
            local = LocalDateTime.parse(text.strip().replace(' ', 'T'));
        } catch (DateTimeParseException e) {
            reject(field, "editor.fault.time");
            return null;
        }
        if (local.getYear() < FIRST_YEAR || local.getYear() > LAST_YEAR) {
            reject(field, "editor.fault.time");
            return null;
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            reject(field, "editor.fault.skippedTime", zone.getId());
            return null;
        }
        ZonedDateTime time = local.atZone(zone);
        return (twice == Twice.LATER ? time.withLaterOffsetAtOverlap() : time).toInstant();
    }

    static String written(@Nullable Number number) {
        return number == null
                ? ""
                : new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }

    static String writtenShare(@Nullable Double share) {
        return share == null ? "" : written(BigDecimal.valueOf(share).movePointRight(2));
    }

    public static String written(@Nullable Instant time, ZoneId zone) {
        return time == null
                ? ""
                : time.atZone(zone)
                        .toLocalDateTime()
                        .truncatedTo(ChronoUnit.SECONDS)
                        .toString();
    }
}
