package org.hyperstat.app.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The files that release 1.0.0 made, and comparisons with them in which additions pass and changes or losses fail. */
final class FirstRelease {
    private static final double TOLERANCE = 1e-9;

    /** Stands in a file for a text whose wording is free to change. */
    private static final String ANY_WORDS = "…";

    private FirstRelease() {}

    static Path file(String name) {
        return Path.of("../db/src/test/resources/release-1", name);
    }

    static List<JsonNode> jsonLines(String text) {
        return text.lines().map(JsonMapper.shared()::readTree).toList();
    }

    /** The lines may have more fields than the file's. */
    static void assertJsonLinesKept(String name, String now) throws IOException {
        assertKept(name, tree(jsonLines(Files.readString(file(name)))), tree(jsonLines(now)));
    }

    /** The table may have more columns than the file's. */
    static void assertTableKept(String name, String now) throws IOException {
        assertKept(name, tree(rows(Files.readString(file(name)))), tree(rows(now)));
    }

    /** The listing may have more lines than the file. It is also written to {@code target}, for a later release to pin. */
    static void assertListingKept(String name, SortedSet<String> now) throws IOException {
        Files.write(Path.of("target", name), now);
        assertThat(Files.readAllLines(file(name)).stream().filter(line -> !now.contains(line)))
                .as("lines of %s that are gone", name)
                .isEmpty();
    }

    private static void assertKept(String place, JsonNode then, JsonNode now) {
        assertThat(now.getNodeType()).as(place).isEqualTo(then.getNodeType());
        if (then.isObject()) {
            then.forEachEntry((field, value) -> assertKept(place + "/" + field, value, now.path(field)));
        } else if (then.isArray()) {
            assertThat(now.size()).as("length of %s", place).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertKept(place + "/" + i, then.get(i), now.get(i));
            }
        } else if (then.isFloatingPointNumber()) {
            // The second term lets through the rounding error of a zero.
            double allowed = TOLERANCE * Math.abs(then.asDouble()) + 1e-12;
            assertThat(now.asDouble()).as(place).isCloseTo(then.asDouble(), within(allowed));
        } else if (!then.asString("").equals(ANY_WORDS)) {
            assertThat(now).as(place).isEqualTo(then);
        }
    }

    private static List<Map<String, String>> rows(String csv) throws IOException {
        try (Reader text = new StringReader(csv.replace("\uFEFF", ""))) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(text).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        }
    }

    private static JsonNode tree(List<?> lines) {
        return JsonMapper.shared().valueToTree(lines);
    }
}
