package org.hyperstat.grader;

import org.hyperstat.text.Text;

/** Ends the reading of a text; the key names the message that gives the cause. */
final class UnreadableText extends Exception {
    private final String key;
    private final String culprit;

    UnreadableText(String key, String culprit) {
        super(key, null, false, false);
        this.key = key;
        this.culprit = culprit;
    }

    Text cause() {
        return Grader.WORDS.text("unreadable." + key, culprit);
    }
}
