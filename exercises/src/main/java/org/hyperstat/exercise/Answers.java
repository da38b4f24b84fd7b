package org.hyperstat.exercise;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a student typed, exactly as typed, by field. A step's field is named by its id; a diagram has several
 * ({@link Step#fields}). Forms, stored submissions and tables of paper answers all have this one flat shape.
 */
public record Answers(Map<String, String> fields) {
    public static final Answers NONE = new Answers(Map.of());

    public Answers {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    /** The field's text, or the empty text. */
    public String text(String field) {
        return fields.getOrDefault(field, "");
    }

    public Answers with(String field, String text) {
        return with(Map.of(field, text));
    }

    public Answers with(Map<String, String> others) {
        Map<String, String> merged = new LinkedHashMap<>(fields);
        merged.putAll(others);
        return new Answers(merged);
    }
}
