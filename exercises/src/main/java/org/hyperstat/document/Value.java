package org.hyperstat.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/**
 * A scalar, a list or a mapping of a {@link Document}, with its line. Asking for it as something that it is not throws a
 * {@link DocumentException} that names the line and the key.
 */
public final class Value {
    static final String ROOT = "the file";

    private static final Set<String> NOTHING = Set.of("", "~", "null");

    private final String label;
    private final int line;
    private final Content content;

    Value(String label, int line, Content content) {
        this.label = label;
        this.line = line;
        this.content = content;
    }

    /** The key under which it stands, or its list does. */
    public String label() {
        return label;
    }

    /** Counted from 1, and that of its key if it has one; 0 if it was not read from text. */
    public int line() {
        return line;
    }

    public boolean isScalar() {
        return content instanceof Content.Scalar;
    }

    public boolean isList() {
        return content instanceof Content.Sequence;
    }

    public boolean isMapping() {
        return content instanceof Content.Mapping;
    }

    /** Whether nothing is written after the key, or null. */
    public boolean isNothing() {
        return content instanceof Content.Scalar scalar && NOTHING.contains(scalar.text());
    }

    /** Whether it is that word, in any case. */
    public boolean is(String word) {
        return content instanceof Content.Scalar scalar && scalar.text().strip().equalsIgnoreCase(word);
    }

    /** A scalar exactly as written, even if it looks like a number or a truth value. */
    public String text() {
        if (content instanceof Content.Scalar scalar) {
            return scalar.text();
        }
        throw expected(DocumentFaults.text("expected.single"));
    }

    /** One of the words, as it is spelt there. */
    public String oneOf(String... words) {
        return oneOfKind(Text.literal(label), words);
    }

    /** The same where the key is a name, so that {@code kind} has to say what the words are. */
    public String oneOfKind(String kind, String... words) {
        return oneOfKind(Text.literal(kind), words);
    }

    public String oneOfKind(Text kind, String... words) {
        for (String word : words) {
            if (is(word)) {
                return word;
            }
        }
        throw fault(DocumentFaults.text(
                "word.unknown", Spelling.unknown(kind, text(), List.of(words)), String.join(", ", words)));
    }

    public boolean truth() {
        return switch (text().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected(DocumentFaults.text("expected.truth"));
        };
    }

    public double number() {
        return number(Numbers.DECIMAL);
    }

    /** A finite number. */
    public double number(Numbers numbers) {
        if (!isScalar() || isNothing()) {
            throw expected(DocumentFaults.text("expected.number"));
        }
        try {
            double number = numbers.read(text());
            if (!Double.isFinite(number)) {
                throw expected(DocumentFaults.text("expected.finite"));
            }
            // Adding zero turns −0 into 0, as which it is written back.
            return number + 0.0;
        } catch (IllegalArgumentException unreadable) {
            throw fault(Text.join(
                    ": ",
                    List.of(expected(DocumentFaults.text("expected.finite")).reasonText(), Worded.textOf(unreadable))));
        }
    }

    /** A whole number within the bounds, which are included. */
    public int integer(int least, int most) {
        double number = number();
        if (number != Math.rint(number) || number < least || number > most) {
            throw expected(DocumentFaults.text("expected.whole", least, most));
        }
        return (int) number;
    }

    /** The items of a list; none if nothing is written. */
    public List<Value> items() {
        if (content instanceof Content.Sequence sequence) {
            return Collections.unmodifiableList(sequence.items());
        }
        if (isNothing()) {
            return List.of();
        }
        throw expected(DocumentFaults.text("expected.list"));
    }

    /** The items of a list, or this scalar as the only one. */
    public List<Value> oneOrMore() {
        return isScalar() && !isNothing() ? List.of(this) : items();
    }

    /** A mapping whose keys are the writer's own names, in their order; empty if nothing is written. */
    public Map<String, Value> entries() {
        if (content instanceof Content.Mapping mapping) {
            return Collections.unmodifiableMap(mapping.entries());
        }
        if (isNothing()) {
            return Map.of();
        }
        throw expected(DocumentFaults.text("expected.mapping"));
    }

    /** A mapping with fixed keys; any other key is a fault. */
    public Fields fields(String... keys) {
        return fields(List.of(keys));
    }

    public Fields fields(List<String> keys) {
        return new Fields(this, keys);
    }

    /** This mapping without those keys, so that the rest can be handed to another reader. */
    public Value without(String... keys) {
        Map<String, Value> rest = new LinkedHashMap<>(entries());
        List.of(keys).forEach(rest::remove);
        return new Value(label, line, new Content.Mapping(rest));
    }

    /** The value under that key or, in a list, at that index from 0. */
    public Optional<Value> child(String key) {
        if (content instanceof Content.Sequence sequence && key.matches("\\d{1,9}")) {
            return sequence.items().stream().skip(Integer.parseInt(key)).findFirst();
        }
        return isMapping() ? Optional.ofNullable(entries().get(key)) : Optional.empty();
    }

    /** The value at the end of the path, or the last one on the way that exists. */
    public Value nearest(List<String> path) {
        return path.isEmpty()
                ? this
                : child(path.get(0))
                        .map(child -> child.nearest(path.subList(1, path.size())))
                        .orElse(this);
    }

    /** A fault at this value's line, to be thrown. */
    public DocumentException fault(String reason) {
        return fault(Text.literal(reason));
    }

    public DocumentException fault(Text reason) {
        return new DocumentException(line, reason);
    }

    /** Such as "'EI' must be a number, not a list", to be thrown. */
    public DocumentException expected(String what) {
        return expected(Text.literal(what));
    }

    public DocumentException expected(Text what) {
        return fault(DocumentFaults.text(
                "expected", label.equals(ROOT) ? DocumentFaults.text("file") : Spelling.quoted(label), what, found()));
    }

    private Text found() {
        if (content instanceof Content.Sequence sequence) {
            return DocumentFaults.text("found.list", sequence.items().size());
        }
        if (content instanceof Content.Scalar scalar) {
            return isNothing() ? DocumentFaults.text("found.nothing") : Text.literal(Spelling.quoted(scalar.text()));
        }
        return DocumentFaults.text("found.mapping");
    }
}
