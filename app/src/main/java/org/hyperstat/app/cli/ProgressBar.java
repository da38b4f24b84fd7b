package org.hyperstat.app.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.IntConsumer;

/** A bar on standard error that is redrawn in place. Where that is no terminal, it prints a line every tenth of the way. */
final class ProgressBar implements IntConsumer, AutoCloseable {
    private static final int WIDTH = 40;
    private static final int STEP_IN_A_LOG = 10;

    private final PrintWriter err;
    private final boolean terminal;
    private int shown;

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public void accept(int percent) {
        if (terminal ? percent == shown : percent / STEP_IN_A_LOG == shown / STEP_IN_A_LOG) {
            return;
        }
        shown = percent;
        int filled = percent * WIDTH / 100;
        String bar =
                String.format(Locale.ROOT, "[%s%s] %3d%%", "#".repeat(filled), ".".repeat(WIDTH - filled), percent);
        err.print(terminal ? "\r" + bar : bar + System.lineSeparator());
        err.flush();
    }

    @Override
    public void close() {
        if (terminal && shown > 0) {
            err.println();
        }
    }
}
