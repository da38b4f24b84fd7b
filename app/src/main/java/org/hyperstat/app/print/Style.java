package org.hyperstat.app.print;

/** How text is set. The size is in points, and the colour is 0xRRGGBB. */
record Style(Face face, double size, int colour) {
    static final int BLACK = 0x000000;
    static final int GREY = 0x444444;
    static final int FAINT = 0xbbbbbb;

    static final Style TITLE = new Style(Face.BOLD, 16, BLACK);
    static final Style HEADING = new Style(Face.BOLD, 12, BLACK);
    static final Style SUBHEADING = new Style(Face.BOLD, 9.5, BLACK);
    static final Style BODY = new Style(Face.UPRIGHT, 9.5, BLACK);
    static final Style SMALL = new Style(Face.UPRIGHT, 8, BLACK);
    static final Style SMALL_BOLD = new Style(Face.BOLD, 8, BLACK);
    static final Style NOTE = new Style(Face.UPRIGHT, 7.5, GREY);
    static final Style TINY = new Style(Face.UPRIGHT, 7, BLACK);

    Style scaled(double factor) {
        return new Style(face, size * factor, colour);
    }

    Style in(Face other) {
        return new Style(other, size, colour);
    }

    double width(String characters) {
        double ems = 0;
        for (int i = 0; i < characters.length(); i += Character.charCount(characters.codePointAt(i))) {
            int character = characters.codePointAt(i);
            ems += Face.isVisible(character) ? face.glyph(character).width() : 0;
        }
        return ems * size;
    }
}
