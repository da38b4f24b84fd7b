package org.hyperstat.solver.algebra;

import java.util.Locale;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/** Equations that cannot be solved to full accuracy, or not within the memory allowed. The message says which. */
public final class UnsolvableException extends RuntimeException implements Worded {
    private final Text text;

    UnsolvableException(Text text) {
        super(text.plain(Locale.ENGLISH));
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}
