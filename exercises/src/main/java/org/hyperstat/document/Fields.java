package org.hyperstat.document;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.text.Spelling;

/** A mapping that has been checked to have no keys but the known ones. */
public final class Fields {
    private final Value mapping;
    private final Map<String, Value> entries;

    Fields(Value mapping, List<String> known) {
        this.mapping = mapping;
        entries = mapping.entries();
        entries.forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.fault(unknown(key, value, known));
            }
        });
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public boolean hasAny(String... keys) {
        return Arrays.stream(keys).anyMatch(this::has);
    }

    public Optional<Value> optional(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    public Value required(String key) {
        Value value = entries.get(key);
        if (value == null) {
            String owner = mapping.label().equals(Value.ROOT) ? Value.ROOT : Spelling.quoted(mapping.label());
            throw fault("'" + key + "' is missing in " + owner);
        }
        return value;
    }

    /** The items of an optional list. */
    public List<Value> items(String key) {
        return optional(key).map(Value::oneOrMore).orElse(List.of());
    }

    /** The entries of an optional mapping. */
    public Map<String, Value> entries(String key) {
        return optional(key).map(Value::entries).orElse(Map.of());
    }

    /** These fields, once it is known what they describe and which of the keys go with that. */
    public Fields only(String what, String... keys) {
        entries.forEach((key, value) -> {
            if (!List.of(keys).contains(key)) {
                throw value.fault(
                        "'" + key + "' does not belong to " + what + ", whose keys are " + String.join(", ", keys));
            }
        });
        return this;
    }

    /** Refuses two keys that contradict each other. */
    public void notBoth(String first, String second) {
        if (has(first) && has(second)) {
            throw required(second).fault("give either '" + first + "' or '" + second + "', not both");
        }
    }

    /** A fault at the mapping's line, to be thrown. */
    public DocumentException fault(String reason) {
        return mapping.fault(reason);
    }

    private static String unknown(String key, Value value, List<String> known) {
        // Within braces, "at: 2,5" is read as "at: 2" and a key "5", and "at:2" as one key.
        if (value.isNothing() && !key.isEmpty() && Character.isDigit(key.charAt(0))) {
            return "stray " + Spelling.quoted(key) + " after a comma; write numbers with a decimal point";
        }
        if (value.isNothing() && key.contains(":")) {
            return Spelling.quoted(key) + " needs a space after its colon";
        }
        return Spelling.unknown("key", key, known) + " (known here: " + String.join(", ", known) + ")";
    }
}
