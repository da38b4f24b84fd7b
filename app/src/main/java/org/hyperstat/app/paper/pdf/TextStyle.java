package org.hyperstat.app.paper.pdf;

/** How text is set. The size is in points, and the colour is 0xRRGGBB. */
record TextStyle(Typeface face, double size, int colour) {
    static final int BLACK = 0x000000;
    static final int GREY = 0x444444;
    static final int FAINT = 0xbbbbbb;

    static final TextStyle TITLE = new TextStyle(Typeface.BOLD, 16, BLACK);
    static final TextStyle HEADING = new TextStyle(Typeface.BOLD, 12, BLACK);
    static final TextStyle SUBHEADING = new TextStyle(Typeface.BOLD, 9.5, BLACK);
    static final TextStyle BODY = new TextStyle(Typeface.UPRIGHT, 9.5, BLACK);
    static final TextStyle SMALL = new TextStyle(Typeface.UPRIGHT, 8, BLACK);
    static final TextStyle SMALL_BOLD = new TextStyle(Typeface.BOLD, 8, BLACK);
    static final TextStyle NOTE = new TextStyle(Typeface.UPRIGHT, 7.5, GREY);
    static final TextStyle TINY = new TextStyle(Typeface.UPRIGHT, 7, BLACK);

    TextStyle scaled(double factor) {
        return new TextStyle(face, size * factor, colour);
    }

    TextStyle in(Typeface other) {
        return new TextStyle(other, size, colour);
    }

    double width(String characters) {
        double ems = 0;
        for (int i = 0; i < characters.length(); i += Character.charCount(characters.codePointAt(i))) {
            int character = characters.codePointAt(i);
            ems += Typeface.isVisible(character) ? face.glyph(character).width() : 0;
        }
        return ems * size;
    }
}
