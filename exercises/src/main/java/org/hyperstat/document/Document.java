package org.hyperstat.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * Reads YAML or JSON into {@link Value}s. Every scalar stays text until it is asked for as something else, so that
 * {@code NO} and {@code 007} can be names. Aliases and merge keys work, and count as what they stand for.
 *
 * <p>Every method throws {@link DocumentException} for a fault or a passed limit.
 */
public final class Document {
    public static final int MAX_MEGABYTES = 6;
    public static final int MAX_DEPTH = 20;
    /** Of one mapping. */
    public static final int MAX_KEYS = 15_000;
    /** Of one list. */
    public static final int MAX_ITEMS = 50_000;
    /** Of the whole document, with its aliases written out. */
    public static final int MAX_VALUES = 250_000;

    private Document() {}

    public static Value read(Path file) {
        return parse(DecodedText.read(file, MAX_MEGABYTES).legible());
    }

    public static Value parse(String text) {
        if (text.length() > MAX_MEGABYTES * DecodedText.MEGABYTE) {
            throw DecodedText.tooLarge(MAX_MEGABYTES);
        }
        return YamlTree.read(text);
    }

    /** The same tree for JSON that has been parsed already; its values have no lines. */
    public static Value of(JsonNode json) {
        return of(Value.ROOT, json);
    }

    private static Value of(String label, JsonNode json) {
        if (json.isObject()) {
            Map<String, Value> entries = new LinkedHashMap<>();
            json.properties().forEach(entry -> entries.put(entry.getKey(), of(entry.getKey(), entry.getValue())));
            return new Value(label, 0, new Content.Mapping(entries));
        }
        if (json.isArray()) {
            List<Value> items = new ArrayList<>();
            json.forEach(item -> items.add(of(label, item)));
            return new Value(label, 0, new Content.Sequence(items));
        }
        return new Value(label, 0, new Content.Scalar(json.isNull() ? "" : json.asString()));
    }
}
