package org.hyperstat.app.print;

import java.util.List;

/** Finished pages, to be added to a {@link PdfFile}. */
public final class Pages {
    final List<byte[]> contents;
    final Repertoire repertoire;

    Pages(List<byte[]> contents, Repertoire repertoire) {
        this.contents = contents;
        this.repertoire = repertoire;
    }

    public int count() {
        return contents.size();
    }
}
