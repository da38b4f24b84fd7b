package org.hyperstat.app.sheet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.hyperstat.app.web.Messages;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** Writes HTML in one language. Every text and attribute value is escaped; the names of tags and attributes are the caller's. */
final class Html {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private final Messages messages;
    private final Locale language;
    private boolean inTag;

    Html(Messages messages, Locale language) {
        this.messages = messages;
        this.language = language;
    }

    Html open(String tag) {
        open.push(tag);
        return lone(tag);
    }

    Html open(String tag, String classes) {
        return open(tag).with("class", classes);
    }

    /** An element that has no end tag. */
    Html lone(String tag) {
        content().append('<').append(tag);
        inTag = true;
        return this;
    }

    /** An attribute of the element just opened. Null leaves it out. */
    Html with(String name, @Nullable Object value) {
        if (value != null) {
            out.append(' ').append(name).append("=\"").append(escaped(value)).append('"');
        }
        return this;
    }

    /** The attribute with the value "true", or none. */
    Html trueIf(String name, boolean holds) {
        return with(name, holds ? "true" : null);
    }

    /** An attribute that counts by being there. */
    Html flag(String name, boolean set) {
        return with(name, set ? "" : null);
    }

    Html text(Object text) {
        content().append(escaped(text));
        return this;
    }

    Html message(String key, Object... arguments) {
        return text(words(key, arguments));
    }

    Html typeset(Text text) {
        content().append(text.html(language));
        return this;
    }

    Html draw(Drawing drawing) {
        content().append(drawing.svg(language));
        return this;
    }

    /** Ends the innermost element. A space follows, as between the lines of a template. */
    Html close() {
        closeTight().content().append('\n');
        return this;
    }

    Html closeTight() {
        content().append("</").append(open.pop()).append('>');
        return this;
    }

    /** A message, for an attribute. */
    String words(String key, Object... arguments) {
        return messages.text(language, key, arguments);
    }

    String plain(Text text) {
        return text.plain(language);
    }

    String finish() {
        return content().toString();
    }

    private StringBuilder content() {
        if (inTag) {
            out.append('>');
            inTag = false;
        }
        return out;
    }

    private static String escaped(Object value) {
        return HtmlUtils.htmlEscape(value.toString(), "UTF-8");
    }
}
