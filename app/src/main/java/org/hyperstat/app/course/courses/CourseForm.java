package org.hyperstat.app.course.courses;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of the fragment {@code courses/fields :: course}. */
record CourseForm(
        @NotBlank @Size(max = 200) String title,
        @NotNull @Size(max = 60) String term,
        @NotNull ZoneId timeZone) {
    private static final Pattern REGION =
            Pattern.compile("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*|UTC");

    /** The time zones on offer, by their ids. */
    static Map<String, String> zones(ZoneId chosen) {
        Map<String, String> zones = new TreeMap<>();
        Stream.concat(
                        ZoneId.getAvailableZoneIds().stream().filter(REGION.asMatchPredicate()),
                        Stream.of(chosen.getId()))
                .forEach(id -> zones.put(id, id.replace('_', ' ')));
        return zones;
    }
}
