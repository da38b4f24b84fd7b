package org.hyperstat.app.paper.pdf;

/** The content stream of one page. It measures in points from the top left corner, with y down as in SVG. */
final class Page {
    private final ContentStream content = new ContentStream();
    private final UsedCharacters repertoire;

    Page(PaperSize paper, UsedCharacters repertoire) {
        this.repertoire = repertoire;
        operator("cm", 1, 0, 0, -1, 0, paper.size().getHeight());
    }

    void text(String characters, TextStyle style, double x, double baseline) {
        colour("rg", style.colour()).operator("BT 1 0 0 -1").operator("Tm", x, baseline);
        Typeface current = null;
        for (int i = 0; i < characters.length(); i += Character.charCount(characters.codePointAt(i))) {
            int character = characters.codePointAt(i);
            if (!Typeface.isVisible(character)) {
                continue;
            }
            Typeface.Glyph glyph = style.face().glyph(character);
            repertoire.add(character, glyph);
            if (glyph.face() != current) {
                content.append(current == null ? "/" : ">Tj/")
                        .append(glyph.face().name())
                        .append(" ");
                operator("Tf", style.size());
                content.append("<");
                current = glyph.face();
            }
            content.glyph(glyph.id());
        }
        operator(current == null ? "ET" : ">Tj ET");
    }

    void line(double x, double y, double toX, double toY, double width, int colour) {
        colour("RG", colour)
                .operator("w", width)
                .operator("m", x, y)
                .operator("l", toX, toY)
                .operator("S");
    }

    void frame(double x, double y, double width, double height) {
        colour("RG", TextStyle.GREY)
                .operator("w", 0.6)
                .operator("re", x, y, width, height)
                .operator("S");
    }

    /** Paints with the origin moved to that point, and enlarged by that factor. */
    void placed(double x, double y, double scale, Runnable painter) {
        operator("q").operator("cm", scale, 0, 0, scale, x, y);
        painter.run();
        operator("Q");
    }

    /** @param operator {@code rg} for filling, {@code RG} for stroking */
    Page colour(String operator, int colour) {
        return operator(operator, (colour >> 16) / 255.0, (colour >> 8 & 255) / 255.0, (colour & 255) / 255.0);
    }

    Page operator(String operator, double... operands) {
        for (double operand : operands) {
            content.number(operand);
        }
        content.append(operator).append("\n");
        return this;
    }

    byte[] deflated() {
        return content.deflated();
    }
}
