package org.hyperstat.app.paper.pdf;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Paints the SVG of a drawing as vectors. It knows just what drawings are written in, and refuses any other element. */
final class SvgPainter {
    private static final ThreadLocal<XMLInputFactory> XML = ThreadLocal.withInitial(XMLInputFactory::newDefaultFactory);
    private static final Pattern ROTATION = Pattern.compile("rotate\\((\\S+) (\\S+) (\\S+)\\)");

    private final XMLStreamReader svg;
    private final List<Consumer<Page>> strokes = new ArrayList<>();

    /** Characters of one style. {@code x} is NaN where they follow on from those before. */
    private record Piece(String characters, TextStyle style, double x, double dy) {}

    private SvgPainter(XMLStreamReader svg) {
        this.svg = svg;
    }

    /** The box is in the units of the drawing. */
    static Box of(String svg) {
        try {
            return new SvgPainter(XML.get().createXMLStreamReader(new StringReader(svg))).read();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("a drawing is no well-formed SVG", e);
        }
    }

    private Box read() throws XMLStreamException {
        svg.nextTag();
        double width = number("width", 0);
        double height = number("height", 0);
        children();
        return new Box(
                width,
                height,
                (page, x, y) -> page.placed(x, y, 1, () -> {
                    page.operator("J", 1).operator("j", 1);
                    strokes.forEach(stroke -> stroke.accept(page));
                }));
    }

    private void children() throws XMLStreamException {
        while (svg.nextTag() == XMLStreamConstants.START_ELEMENT) {
            switch (attribute("display", "").equals("none") ? "hidden" : svg.getLocalName()) {
                case "g" -> group();
                case "path" -> path();
                case "text" -> text();
                case "hidden", "animate", "title", "desc" -> skip();
                default ->
                    throw new IllegalStateException("a drawing's <" + svg.getLocalName() + "> cannot be printed");
            }
        }
    }

    private void skip() throws XMLStreamException {
        int depth = 1;
        while (depth > 0) {
            int event = svg.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    private void group() throws XMLStreamException {
        String transform = attribute("transform", "rotate(0 0 0)");
        Matcher rotation = ROTATION.matcher(transform);
        if (!rotation.matches()) {
            throw new IllegalStateException("a drawing's " + transform + " cannot be printed");
        }
        double angle = Math.toRadians(Double.parseDouble(rotation.group(1)));
        double x = Double.parseDouble(rotation.group(2));
        double y = Double.parseDouble(rotation.group(3));
        strokes.add(page -> page.operator("q")
                .operator("cm", Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), x, y)
                .operator("cm", 1, 0, 0, 1, -x, -y));
        children();
        strokes.add(page -> page.operator("Q"));
    }

    private void path() throws XMLStreamException {
        String outline = attribute("d", "");
        int fill = colour("fill");
        int stroke = colour("stroke");
        double width = number("stroke-width", 1);
        String dashes = "[" + attribute("stroke-dasharray", "") + "] 0 d";
        children();
        strokes.add(page -> {
            if (fill >= 0) {
                page.colour("rg", fill);
            }
            if (stroke >= 0) {
                page.colour("RG", stroke).operator("w", width).operator(dashes);
            }
            new SvgPath(outline).trace(page);
            page.operator(fill >= 0 ? (stroke >= 0 ? "B" : "f") : (stroke >= 0 ? "S" : "n"));
        });
    }

    private void text() throws XMLStreamException {
        TextStyle style = new TextStyle(Typeface.UPRIGHT, number("font-size", 0), colour("fill"));
        double anchor = number("x", 0);
        double baseline = number("y", 0);
        boolean centred = attribute("text-anchor", "").equals("middle");
        List<Piece> pieces = new ArrayList<>();
        while (svg.next() != XMLStreamConstants.END_ELEMENT) {
            pieces.add(svg.isStartElement() ? span(style) : new Piece(svg.getText(), style, Double.NaN, 0));
        }
        double width = pieces.stream()
                .mapToDouble(piece -> piece.style().width(piece.characters()))
                .sum();
        strokes.add(page -> {
            double x = centred ? anchor - width / 2 : anchor;
            double y = baseline;
            for (Piece piece : pieces) {
                x = Double.isNaN(piece.x()) ? x : piece.x();
                y += piece.dy();
                page.text(piece.characters(), piece.style(), x, y);
                x += piece.style().width(piece.characters());
            }
        });
    }

    private Piece span(TextStyle outer) throws XMLStreamException {
        Typeface face = attribute("font-style", "").equals("italic") ? Typeface.ITALIC : Typeface.UPRIGHT;
        TextStyle style = new TextStyle(face, number("font-size", outer.size()), outer.colour());
        double x = number("x", Double.NaN);
        double dy = number("dy", 0);
        return new Piece(svg.getElementText(), style, x, dy);
    }

    /** Negative for none. */
    private int colour(String name) {
        String written = attribute(name, "none");
        if (written.equals("none")) {
            return -1;
        }
        String digits = written.substring(1);
        int rgb = Integer.parseInt(digits, 16);
        // In the short form, each digit stands for two.
        return digits.length() == 3 ? 0x11 * ((rgb & 0xf00) << 8 | (rgb & 0xf0) << 4 | (rgb & 0xf)) : rgb;
    }

    private double number(String name, double otherwise) {
        String written = attribute(name, "");
        return written.isEmpty() ? otherwise : Double.parseDouble(written);
    }

    private String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(svg.getAttributeValue(null, name), otherwise);
    }
}
