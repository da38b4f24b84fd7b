package org.hyperstat.document;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;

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
            throw fault(
                    mapping.label().equals(Value.ROOT)
                            ? DocumentFaults.text("key.missingInFile", key)
                            : DocumentFaults.text("key.missing", key, Spelling.quoted(mapping.label())));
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
        return only(Text.literal(what), keys);
    }

    /** The same in each language; in German, {@code what} is in the dative. */
    public Fields only(Text what, String... keys) {
        entries.forEach((key, value) -> {
            if (!List.of(keys).contains(key)) {
                throw value.fault(DocumentFaults.text("key.foreign", key, what, String.join(", ", keys)));
            }
        });
        return this;
    }

    /** Refuses two keys that contradict each other. */
    public void notBoth(String first, String second) {
        if (has(first) && has(second)) {
            throw required(second).fault(DocumentFaults.text("key.both", first, second));
        }
    }

    /** A fault at the mapping's line, to be thrown. */
    public DocumentException fault(String reason) {
        return fault(Text.literal(reason));
    }

    public DocumentException fault(Text reason) {
        return mapping.fault(reason);
    }

    private static Text unknown(String key, Value value, List<String> known) {
        // Within braces, "at: 2,5" is read as "at: 2" and a key "5", and "at:2" as one key.
        if (value.isNothing() && !key.isEmpty() && Character.isDigit(key.charAt(0))) {
            return DocumentFaults.text("key.stray", Spelling.quoted(key));
        }
        if (value.isNothing() && key.contains(":")) {
            return DocumentFaults.text("key.colon", Spelling.quoted(key));
        }
        return DocumentFaults.text(
                "key.unknown", Spelling.unknown(DocumentFaults.text("kind.key"), key, known), String.join(", ", known));
    }
}
