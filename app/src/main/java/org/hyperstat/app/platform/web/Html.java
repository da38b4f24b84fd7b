package org.hyperstat.app.platform.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.util.HtmlUtils;

/**
 * Writes HTML in one language, for the parts of an exam's pages that would take the template engine too long. Every text
 * and attribute value is escaped; the names of tags and attributes are the caller's.
 */
public final class Html {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private final Messages messages;
    private final Locale language;
    private boolean inTag;

    public Html(Messages messages, Locale language) {
        this.messages = messages;
        this.language = language;
    }

    public Html open(String tag) {
        open.push(tag);
        return lone(tag);
    }

    public Html open(String tag, String classes) {
        return open(tag).with("class", classes);
    }

    /** Opens a form that is posted to that address. Only an error page can lack the token. */
    public Html form(String action, @Nullable CsrfToken token, @Nullable String id) {
        open("form").with("id", id).with("method", "post").with("action", action);
        return token == null
                ? this
                : lone("input")
                        .with("type", "hidden")
                        .with("name", token.getParameterName())
                        .with("value", token.getToken());
    }

    /** An element that has no end tag. */
    public Html lone(String tag) {
        content().append('<').append(tag);
        inTag = true;
        return this;
    }

    /** An attribute of the element just opened. Null leaves it out. */
    public Html with(String name, @Nullable Object value) {
        if (value != null) {
            out.append(' ').append(name).append("=\"").append(escaped(value)).append('"');
        }
        return this;
    }

    /** The attribute with the value "true", or none. */
    public Html trueIf(String name, boolean holds) {
        return with(name, holds ? "true" : null);
    }

    /** An attribute that counts by being there. */
    public Html flag(String name, boolean set) {
        return with(name, set ? "" : null);
    }

    public Html text(Object text) {
        content().append(escaped(text));
        return this;
    }

    public Html message(String key, Object... arguments) {
        return text(words(key, arguments));
    }

    /** Writes that message as a term of a {@code dl}, and opens its description. */
    public Html term(String key) {
        return open("dt").message(key).close().open("dd");
    }

    public Html typeset(Text text) {
        content().append(text.html(language));
        return this;
    }

    public Html draw(Drawing drawing) {
        content().append(drawing.svg(language));
        return this;
    }

    /** Ends the innermost element. A space follows, as between the lines of a template. */
    public Html close() {
        closeTight().content().append('\n');
        return this;
    }

    public Html closeTight() {
        content().append("</").append(open.pop()).append('>');
        return this;
    }

    /** A message, for an attribute. */
    public String words(String key, Object... arguments) {
        return messages.text(language, key, arguments);
    }

    public String plain(Text text) {
        return text.plain(language);
    }

    public String finish() {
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
