package org.hyperstat.app.cli;

import java.util.regex.Pattern;
import org.hyperstat.document.DocumentException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads one line of JSON strictly: of two answers to one step, neither may be dropped unseen. */
final class JsonLine {
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** Where the parser's messages turn to its own classes and settings. */
    private static final Pattern INSIDES = Pattern.compile(
            "(?s)(: (was expect|expect|enable|maybe)| \\((start marker|for |bound as|`)|, from `| found after).*");

    private JsonLine() {}

    /** Whether the text is one JSON document that is laid out over several lines. */
    static boolean isSpreadOut(String text) {
        try {
            return text.strip().contains("\n") && STRICT.readTree(text).isContainer();
        } catch (JacksonException | NumberFormatException notOneDocument) {
            return false;
        }
    }

    /**
     * Parses the text.
     *
     * @throws DocumentException with the cause and the column
     */
    static JsonNode parse(String text) {
        try {
            return STRICT.readTree(text);
        } catch (JacksonException broken) {
            TokenStreamLocation place = broken.getLocation();
            String column = place == null || place.getColumnNr() < 1 ? "" : " at column " + place.getColumnNr();
            throw new DocumentException("this is not one JSON value" + column + ": "
                    + INSIDES.matcher(broken.getOriginalMessage()).replaceFirst(""));
        } catch (NumberFormatException beyondRange) {
            throw new DocumentException("a number's exponent is too large");
        }
    }
}
