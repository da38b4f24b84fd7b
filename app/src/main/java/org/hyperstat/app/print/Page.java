package org.hyperstat.app.print;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The content stream of one page. It measures in points from the top left corner, with y down as in SVG. */
final class Page {
    private static final HexFormat HEX = HexFormat.of();

    private final StringBuilder operators = new StringBuilder(1 << 15);

    /** Every word sets its colour, and there are few. */
    private final Map<Integer, String> colours = new HashMap<>();

    private final Repertoire repertoire;

    Page(Paper paper, Repertoire repertoire) {
        this.repertoire = repertoire;
        operator("cm", 1, 0, 0, -1, 0, paper.size().getHeight());
    }

    void text(String characters, Style style, double x, double baseline) {
        colour("rg", style.colour()).operator("BT 1 0 0 -1").operator("Tm", x, baseline);
        Face current = null;
        for (int i = 0; i < characters.length(); i += Character.charCount(characters.codePointAt(i))) {
            int character = characters.codePointAt(i);
            if (!Face.isVisible(character)) {
                continue;
            }
            Face.Glyph glyph = style.face().glyph(character);
            repertoire.add(character, glyph);
            if (glyph.face() != current) {
                operators
                        .append(current == null ? "/" : ">Tj/")
                        .append(glyph.face().name())
                        .append(' ');
                operator("Tf", style.size());
                operators.append('<');
                current = glyph.face();
            }
            operators
                    .append(HEX.toHighHexDigit(glyph.id() >> 8))
                    .append(HEX.toLowHexDigit(glyph.id() >> 8))
                    .append(HEX.toHighHexDigit(glyph.id()))
                    .append(HEX.toLowHexDigit(glyph.id()));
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
        colour("RG", Style.GREY)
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
        String components = colours.get(colour);
        if (components == null) {
            int start = operators.length();
            number((colour >> 16) / 255.0);
            number((colour >> 8 & 255) / 255.0);
            number((colour & 255) / 255.0);
            colours.put(colour, operators.substring(start));
        } else {
            operators.append(components);
        }
        return operator(operator);
    }

    Page operator(String operator, double... operands) {
        for (double operand : operands) {
            number(operand);
        }
        operators.append(operator).append('\n');
        return this;
    }

    byte[] deflated() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(operators.toString().getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    /** To three decimals. PDF has no exponents. */
    private void number(double value) {
        long thousandths = Math.round(Math.abs(value) * 1000);
        if (value < 0) {
            operators.append('-');
        }
        operators.append(thousandths / 1000);
        long rest = thousandths % 1000;
        if (rest > 0) {
            operators.append(rest < 10 ? ".00" : rest < 100 ? ".0" : ".").append(rest);
        }
        operators.append(' ');
    }
}
