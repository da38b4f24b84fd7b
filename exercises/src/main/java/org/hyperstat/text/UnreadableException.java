package org.hyperstat.text;

import java.util.Locale;

/** A number, an expression or a quantity that cannot be read. The message is for the person who wrote it. */
public final class UnreadableException extends IllegalArgumentException implements Worded {
    private final Text text;

    public UnreadableException(Text text) {
        super(text.plain(Locale.ENGLISH));
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}
