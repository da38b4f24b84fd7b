package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.canvas.Obstacle.Kind;
import org.hyperstat.drawing.canvas.Shape.Attribute;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/**
 * A picture in the making. Draw first, then call {@link #placeLabels}, which puts every label where it touches nothing.
 * Whatever is drawn after that has to keep off the labels itself, best by staying outside {@link #bounds}.
 */
public final class Canvas {

    private static final double MARGIN = 6;
    private static final double ELBOW_ROOM = 2.2;

    private final Locale locale;
    private final double magnification;
    private final List<Shape> behind = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> inFront = new ArrayList<>();
    private final List<Shape> still = new ArrayList<>();
    private final List<Shape> moving = new ArrayList<>();
    private final List<Shape.Writing> writings = new ArrayList<>();
    private final Obstacles obstacles = new Obstacles();
    private final List<Label> waiting = new ArrayList<>();
    private final List<Shape> hotspots = new ArrayList<>();
    private Box bounds = Box.around(List.of());
    private boolean labelled = true;
    private double scale;
    private int leaders;

    public Canvas(Locale locale, double magnification) {
        this.locale = locale;
        this.magnification = magnification;
    }

    /** How much larger than usual the painter is asked to draw its subject, to make room for the labels. */
    public double magnification() {
        return magnification;
    }

    /** How many labels found no room beside what they name. */
    public int leaders() {
        return leaders;
    }

    /** Leaves out all labels, and with them the search for free places, which takes too long in a large model. */
    public void dropLabels() {
        labelled = false;
    }

    /** Tells a page's script that a point of the model is drawn at that multiple of its coordinates. */
    public void declareScale(double unitsPerLength) {
        scale = unitsPerLength;
    }

    public void line(Pen pen, Point... points) {
        line(pen, List.of(points));
    }

    public void line(Pen pen, List<Point> points) {
        if (points.isEmpty()) {
            return;
        }
        shapes.add(new Shape.Stroke(points, pen, Colour.NONE));
        occupyLine(Kind.INK, points, pen);
    }

    /** A filled polygon, which hides what was drawn before it. */
    public void polygon(Pen pen, Colour fill, List<Point> corners) {
        shapes.add(new Shape.Stroke(corners, pen, fill));
        occupy(Kind.INK, corners, pen.width() / 2);
    }

    /** A circle, in front of all lines. */
    public void circle(Pen pen, Colour fill, Point centre, double radius) {
        inFront.add(new Shape.Disc(centre, radius, pen, fill));
        occupy(Kind.INK, List.of(centre, centre), radius + pen.width() / 2);
    }

    /** A pale area behind everything else. Labels avoid it, but may stand on it. */
    public void tint(Colour fill, List<Point> corners) {
        behind.add(new Shape.Stroke(corners, Pen.NONE, fill));
        occupy(Kind.TINT, corners, 0);
    }

    /** A pale line behind everything else. Labels avoid it, but may stand on it. */
    public void guide(Pen pen, List<Point> points) {
        behind.add(new Shape.Stroke(points, pen, Colour.NONE));
        occupyLine(Kind.TINT, points, pen);
    }

    /** Keeps labels and arrows out of a polygon without drawing it. */
    public void keepClear(List<Point> corners) {
        occupy(Kind.INK, corners, 0);
    }

    /** A line that is printed as {@code shown}, and on screen swings between that and {@code opposite}. */
    public void swingingLine(Pen pen, List<Point> shown, List<Point> opposite) {
        swing(new Shape.Stroke(shown, pen, Colour.NONE), new Shape.Stroke(opposite, pen, Colour.NONE));
        occupyLine(Kind.INK, shown, pen);
        occupyLine(Kind.TINT, opposite, pen);
    }

    public void swingingCircle(Pen pen, Point shown, Point opposite, double radius) {
        swing(new Shape.Disc(shown, radius, pen, Colour.PAPER), new Shape.Disc(opposite, radius, pen, Colour.PAPER));
        occupy(Kind.INK, List.of(shown, shown), radius + pen.width() / 2);
    }

    /** Notes a label for {@link #placeLabels}. Earlier labels choose their places first; an empty one is left out. */
    public void label(Label label) {
        if (labelled) {
            waiting.add(label);
        }
    }

    public void placeLabels() {
        waiting.removeIf(label -> letter(label).runs().isEmpty());
        List<Lettering> letterings = waiting.stream().map(this::letter).toList();
        List<Placement.Request> requests = IntStream.range(0, waiting.size())
                .mapToObj(i -> new Placement.Request(
                        letterings.get(i).width(),
                        letterings.get(i).height(),
                        waiting.get(i).spots(),
                        Placement.Stance.BESIDE))
                .toList();
        List<Placement.Found> places = Placement.of(requests, obstacles);
        for (int i = 0; i < places.size(); i++) {
            Placement.Found place = places.get(i);
            Colour colour = waiting.get(i).colour();
            writings.add(new Shape.Writing(letterings.get(i), colour, place.footprint()));
            occupy(Kind.LABEL, place.footprint().corners(), 0);
        }
        for (int i = 0; i < places.size(); i++) {
            List<Point> leader = places.get(i).leader();
            if (!leader.isEmpty()) {
                Pen pen = Pen.of(waiting.get(i).colour(), 0.6);
                obstacles.betweenLabels(leader.get(0), leader.get(1)).forEach(piece -> line(pen, piece));
                leaders++;
            }
        }
        waiting.clear();
    }

    /** Finds room for targets that stay hidden until a page turns them on. Call it after {@link #placeLabels}. */
    public void placeHotspots(List<Hotspot> targets) {
        List<Placement.Found> places =
                Placement.of(targets.stream().map(Hotspot::request).toList(), obstacles);
        for (int i = 0; i < places.size(); i++) {
            hotspots.add(targets.get(i).shape(places.get(i), locale));
            occupy(Kind.LABEL, places.get(i).footprint().corners(), 0);
        }
    }

    /** Writes a heading above all that has been drawn and placed; it is kept even where labels are dropped. */
    public void title(Text text) {
        Point corner = new Point(bounds.left(), bounds.top());
        waiting.add(Label.at(text, Colour.INK, List.of(new Label.Spot(corner, Compass.turned(Compass.UP, -30), 5))));
        placeLabels();
    }

    /** The box around all that has been drawn and placed. */
    public Box bounds() {
        return bounds;
    }

    /** Makes the picture at least that large. */
    public void include(Box box) {
        bounds = bounds.union(box);
    }

    /** How many of these points lie on or just beside a line, a symbol or a placed label. */
    public int crowding(List<Point> points) {
        Obstacles near = obstacles.in(Box.around(points).grown(ELBOW_ROOM));
        int crowded = 0;
        for (Point point : points) {
            crowded += near.leaveFree(Box.centred(point, 2 * ELBOW_ROOM, 2 * ELBOW_ROOM)) ? 0 : 1;
        }
        return crowded;
    }

    /** Whether no line, symbol or placed label reaches into the box. */
    public boolean isFree(Box box) {
        return obstacles.leaveFree(box);
    }

    /** How far a line can run from one point toward another before it comes near something. */
    double clearRun(Point from, Point to) {
        double length = to.minus(from).length();
        Obstacles near = obstacles.in(Box.around(List.of(from, to)).grown(2 * ELBOW_ROOM));
        for (double run = 0; run < length; run += 2 * ELBOW_ROOM) {
            Point point = from.plus(to.minus(from).times(run / length));
            if (!near.leaveFree(Box.centred(point, 3 * ELBOW_ROOM, 3 * ELBOW_ROOM))) {
                return Math.max(0, run - ELBOW_ROOM);
            }
        }
        return length;
    }

    /** Checks the finished picture afresh: every label against every other, and against every line and symbol. */
    public List<String> collisions() {
        List<String> collisions = new ArrayList<>();

        for (int i = 0; i < writings.size(); i++) {
            Shape.Writing writing = writings.get(i);
            for (Shape.Writing other : writings.subList(0, i)) {
                if (Obstacle.of(Kind.LABEL, other.footprint().corners(), 0).touches(writing.footprint())) {
                    collisions.add("'" + writing.lettering() + "' touches '" + other.lettering() + "'");
                }
            }
            if (obstacles.touch(Kind.INK, writing.footprint())) {
                collisions.add("'" + writing.lettering() + "' touches a line or a symbol");
            }
        }
        return collisions;
    }

    public String svg(Text description) {
        Box tight = bounds.width() < 0 ? new Box(0, 0, 0, 0) : bounds;
        Box frame = new Box(
                        Math.floor(tight.left()),
                        Math.floor(tight.bottom()),
                        Math.ceil(tight.right()),
                        Math.ceil(tight.top()))
                .grown(MARGIN);
        List<Attribute> attributes = new ArrayList<>(List.of(
                new Attribute("class", "drawing"),
                new Attribute("role", "img"),
                new Attribute("aria-label", description.plain(locale))));
        if (scale > 0) {
            attributes.add(new Attribute("data-scale", Double.toString(scale)));
            attributes.add(new Attribute("data-origin-x", Xml.number(-frame.left())));
            attributes.add(new Attribute("data-origin-y", Xml.number(frame.top())));
        }
        List<Shape> all = new ArrayList<>(List.of(new Shape.Stroke(frame.corners(), Pen.NONE, Colour.PAPER)));
        Stream.of(behind, shapes, inFront).forEach(all::addAll);
        group("still", "inline", still).ifPresent(all::add);
        group("moving", "none", moving).ifPresent(all::add);
        all.addAll(writings);
        group("releases", "none", hotspots).ifPresent(all::add);
        return Svg.of(frame, attributes, all);
    }

    private static Optional<Shape> group(String name, String display, List<Shape> content) {
        return content.isEmpty()
                ? Optional.empty()
                : Optional.of(new Shape.Group(
                        List.of(new Attribute("class", name), new Attribute("display", display)), content));
    }

    private void swing(Shape shown, Shape opposite) {
        still.add(shown);
        moving.add(new Shape.Swing(shown, opposite));
    }

    private Lettering letter(Label label) {
        return new Lettering(label.text(), locale, label.size());
    }

    private void occupyLine(Kind kind, List<Point> points, Pen pen) {
        for (int i = 1; i < points.size(); i++) {
            occupy(kind, List.of(points.get(i - 1), points.get(i)), pen.width() / 2);
        }
    }

    private void occupy(Kind kind, List<Point> points, double reach) {
        Obstacle obstacle = Obstacle.of(kind, points, reach);
        if (!Double.isFinite(obstacle.bounds().width() + obstacle.bounds().height())) {
            throw new IllegalArgumentException("cannot draw at " + points);
        }
        include(obstacle.bounds());
        if (labelled) {
            obstacles.add(obstacle);
        }
    }
}
