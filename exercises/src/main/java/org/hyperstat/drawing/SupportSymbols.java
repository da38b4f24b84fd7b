package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/** Draws the supports, each on the side of its node that the members leave free. */
public final class SupportSymbols {

    static final double TRIANGLE_HEIGHT = 17;

    private static final double GROUND_HALF_WIDTH = 15;
    private static final double SLIDING_GAP = 5;
    private static final double SPRING_LENGTH = 34;

    /** The cosines of the angles within which a member is in the way of a triangle, and of a wall. */
    private static final double BLOCKS_TRIANGLE = 0.68;

    private static final double BLOCKS_WALL = -0.4;

    private final Sheet sheet;
    private final Canvas canvas;

    /** The directions from the present node that members or earlier parts of its support have taken. */
    private final List<Point> taken = new ArrayList<>();

    SupportSymbols(Sheet sheet) {
        this.sheet = sheet;
        canvas = sheet.canvas;
    }

    /** A pin under a point of the picture, for a sketch that is no scaled structure. */
    public static void pin(Canvas canvas, Point node) {
        drawTriangle(canvas, new Frame(node, Compass.DOWN), false);
    }

    /** The same for a roller. */
    public static void roller(Canvas canvas, Point node) {
        drawTriangle(canvas, new Frame(node, Compass.DOWN), true);
    }

    void draw() {
        sheet.structure.supports().stream().map(sheet.releases::remaining).forEach(this::draw);
    }

    private void draw(Support support) {
        taken.clear();
        taken.addAll(sheet.directionsFrom(support.node()));
        Point node = sheet.at(support.node());
        Point x = support.xAxis();
        List<Point> held = new ArrayList<>();
        if (support.uy() == Support.FIXED) {
            held.addAll(bothWays(x.left()));
        }
        if (support.ux() == Support.FIXED) {
            held.addAll(bothWays(x));
        }
        if (hangsFrom(support.node())) {
            held.sort(Comparator.comparingDouble(direction -> -direction.y()));
        }
        boolean slides = held.size() == 2;
        if (support.r() == Support.FIXED) {
            drawClamp(node, held, slides, isSpring(support.ux()) || isSpring(support.uy()));
        } else if (!held.isEmpty()) {
            drawTriangle(canvas, footing(node, held), slides);
        }
        drawSpring(support, Component.FY, x.left());
        drawSpring(support, Component.FX, x);
        drawSpiral(support);
        if (support.angle() % 90 != 0 && support.ux() != support.uy() && sheet.system.shows(Part.DIMENSIONS)) {
            labelSlope(support, node);
        }
    }

    private boolean hangsFrom(String node) {
        return sheet.structure.membersAt(node).stream()
                .allMatch(member ->
                        member.isBar() && Sheet.directionFrom(node, member).y() < -0.3);
    }

    /** The lower or, failing that, the outer direction comes first. */
    private List<Point> bothWays(Point axis) {
        Point opposite = axis.times(-1);
        boolean lower = Math.abs(axis.y()) > 1e-9 ? axis.y() < 0 : blocking(axis) < blocking(opposite);
        return lower ? List.of(axis, opposite) : List.of(opposite, axis);
    }

    private double blocking(Point direction) {
        return taken.stream().mapToDouble(direction::dot).max().orElse(-1);
    }

    /** The first of the directions that is free enough, or else the freest. */
    private Point choose(List<Point> directions, double limit) {
        Point best = directions.get(0);
        for (Point direction : directions) {
            if (blocking(best) > limit && blocking(direction) < blocking(best) - 1e-6) {
                best = direction;
            }
        }
        return best;
    }

    /** Where members run both ways along the held direction, the symbol stands on a short arm beside them. */
    private Frame footing(Point node, List<Point> directions) {
        Point ground = choose(directions, BLOCKS_TRIANGLE);
        if (blocking(ground) < 0.88) {
            taken.add(ground);
            return new Frame(node, ground);
        }
        Point aside = choose(bothWays(ground.left()), BLOCKS_TRIANGLE);
        if (blocking(aside) > BLOCKS_TRIANGLE) {
            aside = choose(Compass.fan(aside, 8), BLOCKS_TRIANGLE);
        }
        Point elbow = node.plus(aside.times(22));
        canvas.line(Pen.BAR, node, elbow);
        taken.add(aside);
        return new Frame(elbow, ground);
    }

    private static void drawTriangle(Canvas canvas, Frame frame, boolean slides) {
        canvas.polygon(
                Pen.SYMBOL,
                Colour.PAPER,
                List.of(frame.at(1.5, 0), frame.at(TRIANGLE_HEIGHT, 10), frame.at(TRIANGLE_HEIGHT, -10)));
        drawGround(canvas, frame.moved(TRIANGLE_HEIGHT + (slides ? SLIDING_GAP : 0)), GROUND_HALF_WIDTH, Pen.SYMBOL);
    }

    private void drawClamp(Point node, List<Point> held, boolean slides, boolean sprung) {
        if (held.isEmpty()) {
            // The usual sign for a node that can move but not turn.
            canvas.polygon(Pen.SYMBOL, Colour.INK, new Frame(node, Compass.RIGHT).rectangle(-5.5, 5.5, 5.5));
            return;
        }
        Point ground = choose(held, BLOCKS_WALL);
        if (slides && !sprung && taken.size() == 1 && Math.abs(blocking(ground)) < 0.01) {
            drawSleeve(new Frame(node, taken.get(0)));
            return;
        }
        Frame frame = new Frame(node, ground);
        if (blocking(ground) > BLOCKS_WALL) {
            Frame foot = footing(node, held);
            frame = foot.moved(11);
            canvas.line(Pen.BEAM, foot.origin(), frame.at(-1, 0));
        }
        taken.add(frame.ahead());
        if (slides) {
            canvas.line(Pen.of(Colour.INK, 2.2), frame.at(0, -11), frame.at(0, 11));
            drawGround(canvas, frame.moved(SLIDING_GAP + 0.5), GROUND_HALF_WIDTH, Pen.SYMBOL);
        } else {
            drawGround(canvas, frame, GROUND_HALF_WIDTH, Pen.of(Colour.INK, 2.2));
        }
    }

    /** The end of a member that slides along its own axis between two walls. */
    private void drawSleeve(Frame end) {
        canvas.line(Pen.BEAM, end.origin(), end.at(-16, 0));
        for (int side : new int[] {1, -1}) {
            Point outward = end.ahead().left().times(side);
            drawGround(canvas, new Frame(end.at(-9, 4.5 * side), outward), 10, Pen.of(Colour.INK, 1.7));
            taken.add(outward);
        }
    }

    private static void drawGround(Canvas canvas, Frame frame, double halfWidth, Pen pen) {
        for (double across = -halfWidth; across <= halfWidth - 5; across += 5) {
            canvas.line(Pen.of(Colour.INK, 0.8), frame.at(6, across), frame.at(0, across + 5));
        }
        canvas.line(pen, frame.at(0, -halfWidth), frame.at(0, halfWidth));
        canvas.keepClear(frame.rectangle(0, 6, halfWidth));
    }

    private void drawSpring(Support support, Component reaction, Point axis) {
        if (!isSpring(support.stiffness(reaction))) {
            return;
        }
        Frame frame = footing(sheet.at(support.node()), bothWays(axis));
        List<Point> coil = new ArrayList<>(List.of(frame.origin(), frame.at(8, 0)));
        for (int turn = 0; turn < 6; turn++) {
            coil.add(frame.at(9.75 + 3.5 * turn, turn % 2 == 0 ? 6 : -6));
        }
        coil.addAll(List.of(frame.at(29, 0), frame.at(SPRING_LENGTH, 0)));
        canvas.line(Pen.SYMBOL, coil);
        drawGround(canvas, frame.moved(SPRING_LENGTH), 10, Pen.SYMBOL);
        labelSpring(support, reaction, frame.moved(SPRING_LENGTH));
    }

    private void drawSpiral(Support support) {
        if (!isSpring(support.r())) {
            return;
        }
        Frame frame = new Frame(
                sheet.at(support.node()), choose(List.of(Compass.LEFT, Compass.RIGHT, Compass.UP, Compass.DOWN), 0.01));
        if (blocking(frame.ahead()) > BLOCKS_TRIANGLE) {
            frame = new Frame(frame.origin(), choose(Compass.fan(Compass.UP, 8), 0));
        }
        List<Point> coil = new ArrayList<>();
        for (int step = 0; step <= 36; step++) {
            coil.add(frame.origin()
                    .plus(Compass.turned(frame.ahead(), 18.0 * (step - 36)).times(3 + step / 3.0)));
        }
        coil.add(frame.at(23, 0));
        canvas.line(Pen.SYMBOL, coil);
        drawGround(canvas, frame.moved(23), 7.5, Pen.SYMBOL);
        labelSpring(support, Component.M, frame.moved(23));
    }

    private void labelSpring(Support support, Component reaction, Frame base) {
        Optional<Text> text = sheet.system.springLabelOf(support, reaction);
        List<Label.Spot> spots = new ArrayList<>(
                Label.spotsAround(base.at(3, 0), Compass.DOWN, base.ahead().y() < -0.9 ? 6 : 11));
        // Below the whole support the long text widens the picture least.
        Point below = new Point(base.origin().x(), sheet.at(support.node()).y() - TRIANGLE_HEIGHT - SLIDING_GAP);
        if (Math.abs(base.ahead().y()) < 0.9) {
            spots.add(0, new Label.Spot(below, Compass.DOWN, 4));
        }
        text.ifPresent(label -> canvas.label(Label.at(label, Colour.INK, spots).small()));
    }

    /** The angle between the horizontal and the plane on which the support slides. */
    private void labelSlope(Support support, Point node) {
        Point held = support.uy() > support.ux() ? support.xAxis().left() : support.xAxis();
        Point ground = taken.stream()
                .skip(sheet.directionsFrom(support.node()).size())
                .filter(way -> Math.abs(way.dot(held)) > 0.99)
                .findFirst()
                .orElse(held);
        Point uphill = ground.left().y() > 0 ? ground.left() : ground.left().times(-1);
        Point level = new Point(Math.signum(uphill.x()), 0);
        Point corner = node.plus(ground.times(TRIANGLE_HEIGHT + SLIDING_GAP)).minus(uphill.times(GROUND_HALF_WIDTH));
        double degrees = Math.toDegrees(Math.asin(uphill.y()));
        canvas.line(Pen.THIN, corner.plus(uphill.times(47)), corner, corner.plus(level.times(47)));
        List<Point> arc = IntStream.rangeClosed(0, 6)
                .mapToObj(i -> corner.plus(
                        Compass.turned(level, level.x() * degrees * i / 6).times(42)))
                .toList();
        canvas.line(Pen.THIN, arc);
        canvas.label(Label.around(Text.math("#1°", degrees), Colour.GREY, arc.get(3), level, 4)
                .small());
    }

    static boolean isSpring(double stiffness) {
        return stiffness != Support.FREE && stiffness != Support.FIXED;
    }
}
