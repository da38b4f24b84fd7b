package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hyperstat.structure.Point;

/**
 * Writes shapes as SVG that browsers and the PDF renderer show alike. It uses presentation attributes only, and no ids
 * or markers, so that any number of pictures can stand in one page under a strict content security policy.
 */
final class Svg {

    private static final String FONTS = "'DejaVu Serif', Georgia, 'Times New Roman', serif";
    private static final String NO_BREAK_SPACE = "\u00a0";

    private final Xml xml = new Xml();
    private final Box frame;

    private Svg(Box frame) {
        this.frame = frame;
    }

    static String of(Box frame, List<Shape.Attribute> attributes, List<Shape> shapes) {
        Svg svg = new Svg(frame);
        svg.xml
                .open("svg")
                .attribute("xmlns", "http://www.w3.org/2000/svg")
                .attribute("viewBox", "0 0 " + Xml.number(frame.width()) + " " + Xml.number(frame.height()))
                .attribute("width", frame.width())
                .attribute("height", frame.height())
                .attribute("font-family", FONTS)
                .attribute("stroke-linejoin", "round")
                .attribute("stroke-linecap", "round");
        svg.write(attributes, shapes);
        return svg.xml.toString();
    }

    private void write(List<Shape.Attribute> attributes, List<Shape> shapes) {
        attributes.forEach(attribute -> xml.attribute(attribute.name(), attribute.value()));
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i);
            if (shape instanceof Shape.Group group) {
                xml.open("g");
                write(group.attributes(), group.content());
            } else if (shape instanceof Shape.Writing writing) {
                write(writing);
            } else if (shape instanceof Shape.Swing swing) {
                write(swing);
            } else {
                StringBuilder outline = new StringBuilder(outline(straightened(shape)));
                while (i + 1 < shapes.size() && shareAPath(shape, shapes.get(i + 1))) {
                    outline.append(outline(straightened(shapes.get(++i))));
                }
                openPath(shape, outline.toString());
                xml.close();
            }
        }
        xml.close();
    }

    /** Without the points in the middle of straight runs, which renderers snap to pixels and so turn into kinks. */
    private static Shape straightened(Shape shape) {
        if (!(shape instanceof Shape.Stroke stroke) || stroke.points().size() <= 3) {
            return shape;
        }
        List<Point> points = stroke.points();
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            Point before = points.get(i).minus(kept.get(kept.size() - 1));
            Point after = points.get(i + 1).minus(points.get(i));
            if (before.dot(after) <= 0 || Math.abs(before.unit().cross(after.unit())) > 1e-6) {
                kept.add(points.get(i));
            }
        }
        kept.add(points.get(points.size() - 1));
        return new Shape.Stroke(kept, stroke.pen(), stroke.fill());
    }

    private static boolean shareAPath(Shape one, Shape other) {
        return one instanceof Shape.Stroke first
                && other instanceof Shape.Stroke second
                && first.fill() == Colour.NONE
                && second.fill() == Colour.NONE
                && first.pen().equals(second.pen());
    }

    private void write(Shape.Swing swing) {
        String from = outline(swing.from());
        openPath(swing.from(), from);
        xml.open("animate")
                .attribute("attributeName", "d")
                .attribute("values", String.join(";", from, outline(swing.to()), from))
                .attribute("dur", "2.6s")
                .attribute("calcMode", "spline")
                .attribute("keyTimes", "0;0.5;1")
                .attribute("keySplines", "0.4 0 0.6 1;0.4 0 0.6 1")
                .attribute("repeatCount", "indefinite")
                .close()
                .close();
    }

    private void openPath(Shape shape, String outline) {
        xml.open("path").attribute("d", outline);
        if (shape instanceof Shape.Disc disc) {
            paint(disc.pen(), disc.fill());
        } else if (shape instanceof Shape.Stroke stroke) {
            paint(stroke.pen(), stroke.fill());
        }
    }

    private void paint(Pen pen, Colour fill) {
        xml.attribute("fill", fill.written());
        if (pen.colour() != Colour.NONE) {
            xml.attribute("stroke", pen.colour().written()).attribute("stroke-width", pen.width());
        }
        if (pen.dash() != Pen.Dash.SOLID) {
            xml.attribute("stroke-dasharray", pen.dash() == Pen.Dash.DASHED ? "5 4" : "14 4 1 4");
        }
    }

    private String outline(Shape shape) {
        if (shape instanceof Shape.Disc disc) {
            String radius = Xml.number(disc.radius());
            String half = "a" + radius + " " + radius + " 0 1 0 ";
            String diameter = Xml.number(2 * disc.radius());
            return "M" + place(disc.centre().minus(new Point(disc.radius(), 0))) + half + diameter + " 0" + half + "-"
                    + diameter + " 0Z";
        }
        Shape.Stroke stroke = (Shape.Stroke) shape;
        StringJoiner outline = new StringJoiner("L", "M", stroke.fill() == Colour.NONE ? "" : "Z");
        stroke.points().forEach(point -> outline.add(place(point)));
        return outline.toString();
    }

    private void write(Shape.Writing writing) {
        Lettering lettering = writing.lettering();
        Point centre = writing.footprint().centre();
        Point start = centre.minus(new Point(lettering.width() / 2, lettering.drop()));
        Point reading = writing.footprint().reading();
        boolean turned = Math.abs(reading.y()) > 1e-3;
        if (turned) {
            String degrees = Xml.number(-Math.toDegrees(Math.atan2(reading.y(), reading.x())));
            xml.open("g").attribute("transform", "rotate(" + degrees + " " + place(centre) + ")");
        }
        // Centred text stays in place in a narrower font. Under a bar each run is pinned instead, to stay under it.
        boolean pinned = !lettering.bars().isEmpty();
        xml.open("text")
                .attribute("x", (pinned ? start.x() : centre.x()) - frame.left())
                .attribute("y", frame.top() - start.y())
                .attribute("text-anchor", pinned ? "start" : "middle")
                .attribute("font-size", fontSize(lettering.size()))
                .attribute("fill", writing.colour().written());
        writeRuns(lettering, pinned, start);
        xml.close();
        for (Lettering.Bar bar : lettering.bars()) {
            Shape line = new Shape.Stroke(
                    List.of(start.plus(new Point(bar.from(), bar.rise())), start.plus(new Point(bar.to(), bar.rise()))),
                    Pen.of(writing.colour(), 0.9),
                    Colour.NONE);
            openPath(line, outline(line));
            xml.close();
        }
        if (turned) {
            xml.close();
        }
    }

    private void writeRuns(Lettering lettering, boolean pinned, Point start) {
        double rise = 0;
        for (Lettering.Run run : lettering.runs()) {
            if (!pinned && !run.italic() && run.rise() == rise && run.size() == lettering.size()) {
                xml.text(keepingOuterSpaces(run.characters()));
                continue;
            }
            xml.open("tspan").attribute("font-size", fontSize(run.size()));
            if (pinned) {
                xml.attribute("x", start.x() + run.x() - frame.left());
            }
            if (run.rise() != rise) {
                xml.attribute("dy", rise - run.rise());
            }
            if (run.italic()) {
                xml.attribute("font-style", "italic");
            }
            xml.text(keepingOuterSpaces(run.characters())).close();
            rise = run.rise();
        }
    }

    /** Renderers differ in which spaces they drop at the edge of a {@code tspan}. */
    private static String keepingOuterSpaces(String characters) {
        String kept = characters.startsWith(" ") ? NO_BREAK_SPACE + characters.substring(1) : characters;
        return kept.endsWith(" ") ? kept.substring(0, kept.length() - 1) + NO_BREAK_SPACE : kept;
    }

    /** Batik, by which people put SVG files into documents, shrinks text of size exactly 12 to a speck. */
    private static String fontSize(double size) {
        String written = Xml.number(size);
        return written.equals("12") ? "11.9" : written;
    }

    private String place(Point point) {
        return Xml.number(point.x() - frame.left()) + " " + Xml.number(frame.top() - point.y());
    }
}
