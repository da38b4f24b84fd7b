package org.hyperstat.app.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Tells a page how the grader reads a field, so that there is no second reader in a script. It knows no exercise. */
@RestController
class ReadingController {
    private static final int MAX_UNIT_LENGTH = 20;
    private static final NumberStep ANY_COUNT = NumberStep.integer("count", Text.EMPTY, Text.EMPTY, Value.of(0));

    /** The words for beside the field, and the number if there is one. */
    record Echo(String words, @Nullable Double value, boolean unreadable) {}

    @GetMapping("/practice/reading")
    Echo read(
            @RequestParam(defaultValue = "") String text,
            @RequestParam(defaultValue = "") String unit,
            @RequestParam(defaultValue = "NONE") Unit.Cause cause,
            @RequestParam(defaultValue = "false") boolean whole,
            @RequestParam(defaultValue = "0") int marking,
            Locale language) {
        Unit asked = Optional.of(unit)
                .filter(symbol -> symbol.length() <= MAX_UNIT_LENGTH)
                .flatMap(Unit::read)
                .orElseThrow(() -> Refusal.badInput());
        Rules rules = Stream.of(MarkingVersion.values())
                .filter(version -> version.number() == marking)
                .findFirst()
                .map(Rules.DEFAULT::withVersion)
                .orElse(Rules.DEFAULT);
        Reading reading = whole ? Reading.of(text, ANY_COUNT, rules) : Reading.of(text, asked.under(cause), rules);
        return new Echo(
                reading.echo().plain(language),
                reading instanceof Reading.Read read ? read.value() : null,
                reading instanceof Reading.Unreadable);
    }
}
