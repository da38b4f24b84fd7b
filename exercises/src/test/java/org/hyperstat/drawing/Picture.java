package org.hyperstat.drawing;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.hyperstat.structure.Point;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A drawing's SVG, parsed, with its shapes taken back into the coordinates of the model. */
record Picture(Element root) {

    private static final DocumentBuilderFactory PARSERS = DocumentBuilderFactory.newInstance();
    private static final Pattern CORNER = Pattern.compile("[ML](-?[\\d.]+) (-?[\\d.]+)");

    /** An arrowhead: where its tip is, and which way it points. */
    record Head(Point tip, Point direction) {}

    static Picture of(Drawing drawing) {
        return of(drawing, Locale.ENGLISH);
    }

    static Picture of(Drawing drawing, Locale locale) {
        try {
            InputSource source = new InputSource(new StringReader(drawing.svg(locale)));
            return new Picture(PARSERS.newDocumentBuilder().parse(source).getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("not well-formed", e);
        }
    }

    List<Element> all(String name) {
        NodeList found = root.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    List<Element> with(String name, String attribute, String value) {
        return all(name).stream()
                .filter(element -> element.getAttribute(attribute).equals(value))
                .toList();
    }

    List<String> texts() {
        return all("text").stream()
                .map(text -> text.getTextContent().replace('\u00a0', ' '))
                .toList();
    }

    double number(String attribute) {
        return Double.parseDouble(root.getAttribute(attribute));
    }

    List<Point> corners(Element path) {
        return cornersInPicture(path).stream()
                .map(point -> new Point(point.x() - number("data-origin-x"), number("data-origin-y") - point.y())
                        .times(1 / number("data-scale")))
                .toList();
    }

    static List<Point> cornersInPicture(Element path) {
        return CORNER.matcher(path.getAttribute("d"))
                .results()
                .map(corner -> new Point(Double.parseDouble(corner.group(1)), Double.parseDouble(corner.group(2))))
                .toList();
    }

    /** The corners of all areas of that colour. */
    List<Point> filled(String colour) {
        return with("path", "fill", colour).stream()
                .flatMap(path -> corners(path).stream())
                .toList();
    }

    List<Head> heads(String colour) {
        return with("path", "fill", colour).stream()
                .map(this::corners)
                .filter(corners -> corners.size() == 3)
                .map(corners -> new Head(
                        corners.get(0),
                        corners.get(0)
                                .minus(corners.get(1).plus(corners.get(2)).times(0.5))
                                .unit()))
                .toList();
    }

    long hinges() {
        return with("path", "fill", "#fff").stream()
                .filter(path -> path.getAttribute("d").contains("a"))
                .count();
    }
}
