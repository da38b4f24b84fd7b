package org.hyperstat.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds the tree from the YAML parser's events, so that a limit stops the reading as soon as it is passed. */
final class YamlTree {

    private static final String MERGE_KEY = "<<";

    private final String text;
    private final Parser events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    /** The greatest depth reached within the value that is being read. */
    private int deepest;

    /** What an alias stands for, how many values that is, and how many levels lie below it. */
    private record Anchored(Content content, int values, int levels) {}

    private YamlTree(String text) {
        this.text = text;
        this.events = parserOf(text);
    }

    static Value read(String written) {
        String text = withPlainSpaces(written);
        return new YamlTree(text).root();
    }

    /** The events of a text, read as {@link #read} reads it. */
    static Parser eventsOf(String written) {
        return parserOf(withPlainSpaces(written));
    }

    private static Parser parserOf(String text) {
        // With a smaller buffer the parser copies a long comment or scalar over and over.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        return new ParserImpl(settings, new StreamReader(settings, text));
    }

    private Value root() {
        try {
            events.next();
            Value root = document();
            while (!events.checkEvent(Event.ID.StreamEnd)) {
                Value further = document();
                if (!further.isNothing()) {
                    throw further.fault(DocumentFaults.text("file.second"));
                }
            }
            return root;
        } catch (MarkedYamlEngineException syntax) {
            throw explained(syntax);
        } catch (ReaderException control) {
            String before = text.substring(0, Math.max(0, text.indexOf(control.getCodePoint())));
            throw new DocumentException(
                    (int) before.chars().filter(c -> c == '\n').count() + 1,
                    DocumentFaults.text(
                            "file.invisible", String.format(Locale.ROOT, "U+%04X", control.getCodePoint())));
        } catch (YamlEngineException | IllegalArgumentException other) {
            throw new DocumentException(
                    DocumentFaults.text("syntax", YamlProblems.problem(String.valueOf(other.getMessage()))));
        }
    }

    private Value document() {
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            throw new DocumentException(DocumentFaults.text("file.empty"));
        }
        Value value = value(Value.ROOT, nextLine(), 1);
        events.next();
        return value;
    }

    private Value value(String label, int line, int depth) {
        reach(depth, line);
        NodeEvent event = (NodeEvent) events.next();
        if (event instanceof AliasEvent alias) {
            return new Value(label, line, aliased(alias.getAlias().getValue(), line, depth));
        }
        int before = values;
        int deepestBefore = deepest;
        deepest = depth;
        count(1, line);
        Content content = switch (event.getEventId()) {
            case SequenceStart -> sequence(label, depth);
            case MappingStart -> mapping(label, depth);
            default -> new Content.Scalar(((ScalarEvent) event).getValue());
        };
        event.getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(content, values - before, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return new Value(label, line, content);
    }

    private Content aliased(String name, int line, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new DocumentException(
                    line, Spelling.unknown(DocumentFaults.text("kind.alias"), name, anchors.keySet()));
        }
        count(anchored.values(), line);
        reach(depth + anchored.levels(), line);
        return anchored.content();
    }

    private Content sequence(String label, int depth) {
        List<Value> items = new ArrayList<>();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            checkRoom(label, items.size(), Document.MAX_ITEMS);
            items.add(value(label, nextLine(), depth + 1));
        }
        events.next();
        return new Content.Sequence(items);
    }

    private Content mapping(String label, int depth) {
        Map<String, Value> entries = new LinkedHashMap<>();
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            checkRoom(label, entries.size(), Document.MAX_KEYS);
            int line = nextLine();
            if (!(events.next() instanceof ScalarEvent scalar)) {
                throw new DocumentException(line, DocumentFaults.text("key.plain"));
            }
            String key = scalar.getValue();
            Value earlier = entries.put(key, value(key, line, depth + 1));
            if (earlier != null) {
                throw new DocumentException(
                        line, DocumentFaults.text("key.duplicate", Spelling.quoted(key), earlier.line()));
            }
        }
        events.next();
        Value merged = entries.remove(MERGE_KEY);
        if (merged != null) {
            for (Value source : merged.isList() ? merged.items() : List.of(merged)) {
                source.entries().forEach(entries::putIfAbsent);
            }
        }
        return new Content.Mapping(entries);
    }

    private void checkRoom(String label, int entries, int limit) {
        if (entries >= limit) {
            throw new DocumentException(nextLine(), DocumentFaults.text("file.entries", Spelling.quoted(label), limit));
        }
    }

    private void reach(int depth, int line) {
        if (depth > Document.MAX_DEPTH) {
            throw new DocumentException(line, DocumentFaults.text("file.depth", Document.MAX_DEPTH));
        }
        deepest = Math.max(deepest, depth);
    }

    private void count(int more, int line) {
        values += more;
        if (values > Document.MAX_VALUES) {
            throw new DocumentException(line, DocumentFaults.text("file.values", Document.MAX_VALUES));
        }
    }

    private int nextLine() {
        return events.peekEvent().getStartMark().map(YamlTree::line).orElse(0);
    }

    private static int line(Mark mark) {
        return mark.getLine() + 1;
    }

    private static DocumentException explained(MarkedYamlEngineException syntax) {
        int line = syntax.getProblemMark().map(YamlTree::line).orElse(0);
        if (syntax.getProblem().contains("(TAB)")) {
            return new DocumentException(line, DocumentFaults.text("file.tabs"));
        }
        Text problem = YamlProblems.problem(syntax.getProblem());
        int start = syntax.getContextMark().map(YamlTree::line).orElse(line);
        return new DocumentException(
                line,
                start == line
                        ? DocumentFaults.text("syntax", problem)
                        : DocumentFaults.text(
                                "syntax.within",
                                problem,
                                YamlProblems.context(String.valueOf(syntax.getContext())),
                                start));
    }

    /**
     * The parser takes neither tabs nor the no-break spaces of pasted text as separators. Only a tab that indents YAML
     * is left for it to refuse, since its width would be a guess.
     */
    private static String withPlainSpaces(String written) {
        String spaced = written.replace("\uFEFF", "").replace('\u00A0', ' ');
        if (spaced.indexOf('\t') < 0) {
            return spaced;
        }
        char[] text = spaced.toCharArray();
        boolean inBraces = spaced.stripLeading().startsWith("{");
        int indentEnd = 0;
        for (int i = 0; i < text.length; i++) {
            if (!inBraces && (i == 0 || text[i - 1] == '\n')) {
                indentEnd = indentEnd(text, i);
            }
            if (text[i] == '\t' && i >= indentEnd) {
                text[i] = ' ';
            }
        }
        return new String(text);
    }

    /** Where the content of the line begins; a blank line or a comment has no indent. */
    private static int indentEnd(char[] text, int lineStart) {
        int end = lineStart;
        while (end < text.length && (text[end] == ' ' || text[end] == '\t')) {
            end++;
        }
        return end == text.length || "\r\n#".indexOf(text[end]) >= 0 ? lineStart : end;
    }
}
