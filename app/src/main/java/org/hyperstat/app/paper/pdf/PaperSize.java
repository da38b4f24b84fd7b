package org.hyperstat.app.paper.pdf;

import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The sizes of paper. */
public enum PaperSize {
    A4,
    LETTER;

    PDRectangle size() {
        return this == A4 ? PDRectangle.A4 : PDRectangle.LETTER;
    }
}
