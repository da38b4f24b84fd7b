package org.hyperstat.app.paper.pdf;

import java.util.List;

/** Finished pages, to be added to a {@link PdfFile}. */
public final class Pages {
    final List<byte[]> contents;
    final UsedCharacters repertoire;

    Pages(List<byte[]> contents, UsedCharacters repertoire) {
        this.contents = contents;
        this.repertoire = repertoire;
    }

    public int count() {
        return contents.size();
    }
}
