package org.hyperstat.app.paper.series;

import java.util.function.IntConsumer;

/** Counts the work on an exam: each variant is drawn once, and then printed on its sheets. */
public final class ProgressMeter {
    private final long total;
    private final IntConsumer percent;
    private long done;

    /**
     * A meter at zero.
     *
     * @param percent is told at every advance how far the work is, up to 99; the files are written after that
     */
    public ProgressMeter(int tasks, int variantsToDraw, int sheetsToPrint, IntConsumer percent) {
        this.total = Math.max(1, (long) tasks * (variantsToDraw + sheetsToPrint));
        this.percent = percent;
    }

    public void advance(int variants) {
        done += variants;
        percent.accept((int) Math.min(99, 100 * done / total));
    }
}
