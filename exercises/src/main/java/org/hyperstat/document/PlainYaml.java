package org.hyperstat.document;

import static org.hyperstat.document.YamlCursor.require;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;

/**
 * The library's events for the plain YAML and JSON in which programs write large files. The library itself needs seconds
 * for those, which is too long to wait for a refusal. Whatever is doubtful or faulty is left to it.
 */
final class PlainYaml implements Parser {
    private static final ImplicitTuple UNTAGGED = new ImplicitTuple(true, false);
    private static final int[] NO_EXCERPT = {};

    private final YamlCursor cursor;
    private final Queue<Event> events = new ArrayDeque<>();
    private int values;

    /** The events so far take {@link YamlTree} past a limit, so that it never asks for more. */
    private static final class PastLimit extends RuntimeException {}

    private PlainYaml(String text) {
        cursor = new YamlCursor(text);
    }

    /** Empty if the text is not plain. */
    static Optional<Parser> read(String text) {
        try {
            PlainYaml parser = new PlainYaml(text.startsWith("---\n") ? text.substring("---".length()) : text);
            parser.document();
            return Optional.of(parser);
        } catch (YamlCursor.NotPlain other) {
            return Optional.empty();
        }
    }

    @Override
    public boolean checkEvent(Event.ID id) {
        return peekEvent().getEventId() == id;
    }

    @Override
    public Event peekEvent() {
        return events.element();
    }

    @Override
    public Event next() {
        return events.remove();
    }

    @Override
    public boolean hasNext() {
        return !events.isEmpty();
    }

    private void document() {
        events.add(new StreamStartEvent());
        events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        cursor.skipBlanks();
        try {
            item(1);
        } catch (PastLimit enough) {
            return;
        }
        require(cursor.next() == YamlCursor.END);
        events.add(new DocumentEndEvent(false));
        events.add(new StreamEndEvent());
    }

    /** A value at the start of a line or after a dash. It ends at the start of the next line's content. */
    private void item(int depth) {
        if (cursor.isAtIndicator('-')) {
            blockSequence(depth);
        } else if (cursor.isAtKey()) {
            blockMapping(depth);
        } else {
            restOfLine(depth);
        }
    }

    private void blockSequence(int depth) {
        int indent = cursor.column();
        start(true, Optional.empty(), depth);
        while (cursor.column() == indent && cursor.isAtIndicator('-')) {
            cursor.skip('-');
            require(!cursor.skipBlanks() || cursor.column() > indent);
            item(depth + 1);
        }
        require(cursor.column() <= indent || cursor.next() == YamlCursor.END);
        events.add(new SequenceEndEvent());
    }

    private void blockMapping(int depth) {
        int indent = cursor.column();
        start(false, Optional.empty(), depth);
        while (cursor.column() >= indent && cursor.next() != YamlCursor.END) {
            require(cursor.column() == indent);
            key(false);
            if (cursor.skipBlanks()) {
                require(cursor.column() > indent || (cursor.column() == indent && cursor.isAtIndicator('-')));
                item(depth + 1);
            } else {
                restOfLine(depth + 1);
            }
        }
        events.add(new MappingEndEvent());
    }

    private void restOfLine(int depth) {
        inline(false, depth);
        require(cursor.skipBlanks());
    }

    /** A scalar, an alias, or a collection in brackets. */
    private void inline(boolean inBrackets, int depth) {
        Optional<Mark> mark = mark();
        if (cursor.skip('*')) {
            add(new AliasEvent(Optional.of(new Anchor(cursor.name())), mark, mark), depth);
            return;
        }
        Optional<Anchor> anchor = cursor.skip('&') ? Optional.of(new Anchor(cursor.name())) : Optional.empty();
        require(!cursor.skipBlanks());
        if (cursor.skip('[')) {
            bracketed(true, anchor, depth);
        } else if (cursor.skip('{')) {
            bracketed(false, anchor, depth);
        } else {
            add(scalar(anchor, inBrackets), depth);
        }
    }

    private void bracketed(boolean list, Optional<Anchor> anchor, int depth) {
        start(list, anchor, depth);
        cursor.skipBlanks();
        for (boolean first = true; !cursor.skip(list ? ']' : '}'); first = false) {
            require(first || cursor.skip(','));
            cursor.skipBlanks();
            if (!list) {
                key(true);
                cursor.skipBlanks();
            }
            inline(true, depth + 1);
            cursor.skipBlanks();
        }
        events.add(list ? new SequenceEndEvent() : new MappingEndEvent());
    }

    private void key(boolean inBrackets) {
        boolean asInJson = inBrackets && cursor.next() == '"';
        events.add(scalar(Optional.empty(), inBrackets));
        require((asInJson || cursor.isAtIndicator(':')) && cursor.skip(':'));
    }

    private Event scalar(Optional<Anchor> anchor, boolean inBrackets) {
        Optional<Mark> mark = mark();
        return new ScalarEvent(
                anchor, Optional.empty(), UNTAGGED, cursor.scalar(inBrackets), ScalarStyle.PLAIN, mark, mark);
    }

    private void start(boolean list, Optional<Anchor> anchor, int depth) {
        Optional<Mark> mark = mark();
        add(
                list
                        ? new SequenceStartEvent(anchor, Optional.empty(), true, FlowStyle.AUTO, mark, mark)
                        : new MappingStartEvent(anchor, Optional.empty(), true, FlowStyle.AUTO, mark, mark),
                depth);
    }

    private void add(Event value, int depth) {
        events.add(value);
        if (++values > Document.MAX_VALUES || depth > Document.MAX_DEPTH) {
            throw new PastLimit();
        }
    }

    /** Only the line is ever shown. */
    private Optional<Mark> mark() {
        return Optional.of(new Mark("", 0, cursor.line(), 0, NO_EXCERPT, 0));
    }
}
