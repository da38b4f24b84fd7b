package org.hyperstat.drawing.canvas;

/** The colours of all pictures. Those used for text have a contrast of at least 4.5 on every fill. */
public enum Colour {
    NONE("none"),
    PAPER("#fff"),
    INK("#1b1b1b"),
    GREY("#555"),
    FAINT("#b0b0b0"),
    RED("#b0231a"),
    BLUE("#0b55a0"),
    GREEN("#17692f"),
    PALE_GREY("#e6e6e6"),
    PALE_RED("#f9dfdb"),
    PALE_BLUE("#d9e8f7"),
    YELLOW("#ffdf80");

    private final String written;

    Colour(String written) {
        this.written = written;
    }

    String written() {
        return written;
    }
}
