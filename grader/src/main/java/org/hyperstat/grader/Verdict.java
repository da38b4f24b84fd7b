package org.hyperstat.grader;

import java.util.Locale;
import org.hyperstat.text.Text;

/** How an answer stands. {@code toString} gives the public name. */
public enum Verdict {
    CORRECT,
    FOLLOW_THROUGH,
    CLOSE,
    WRONG,
    UNREADABLE,
    BLANK;

    /** Whether there was an answer to judge. Only then does a check cost an attempt. */
    public boolean isJudged() {
        return this != UNREADABLE && this != BLANK;
    }

    public Text label() {
        return Grader.WORDS.text("verdict." + this);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
