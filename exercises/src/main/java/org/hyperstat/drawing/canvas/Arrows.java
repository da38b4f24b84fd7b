package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.structure.Point;

/** Straight and curved arrows. Each method returns the spots for the arrow's label. */
public final class Arrows {

    public static final double LENGTH = 38;

    private static final double COST_OF_CROWDING = 40;
    private static final double COST_OF_OTHER_END = 28;
    private static final double COST_OF_SIDESTEP = 52;
    private static final double SIDESTEP = 11;
    private static final double FURTHEST = 110;
    private static final double IN_LINE = 0.999;
    private static final double COUPLE_SWEEP = 200;

    /** Which end of an arrow is at its point, if there is room. */
    public enum Touch {
        TIP,
        TAIL
    }

    private record Course(Point near, Point far, boolean pushes, double cost) {}

    /** The room that may be left between a point and its arrow. */
    private record Gaps(double first, double furthest) {}

    private final Canvas canvas;
    private final Pen pen;

    public Arrows(Canvas canvas, Pen pen) {
        this.canvas = canvas;
        this.pen = pen;
    }

    public List<Spot> straight(Point tail, Point tip) {
        along(List.of(tail, tip));
        return spotsAt(tail, tip);
    }

    /** With two heads: a couple or a rotation as a vector, by the right-hand rule. */
    public List<Spot> doubleHeaded(Point tail, Point tip) {
        Point direction = tip.minus(tail).unit();
        head(tip.minus(direction.times(0.8 * headLength())), direction, headLength());
        return straight(tail, tip);
    }

    /** An arrow in that direction that acts on the point: before it, behind it or just beside it, wherever there is room. */
    public List<Spot> actingOn(Point point, Point direction, Touch touch) {
        return actingOn(point, direction, touch, List.of());
    }

    /**
     * The same at a point from which members leave in these directions. An arrow in line with one of them would find room
     * only beyond its far end, and seem to act there; so it goes to the other side, or stands just beside the member.
     */
    public List<Spot> actingOn(Point point, Point direction, Touch touch, List<Point> members) {
        Course best = new Course(point, point, true, Double.POSITIVE_INFINITY);
        for (double aside : new double[] {0, SIDESTEP, -SIDESTEP}) {
            // Above a beam rather than below it, whichever way the arrow points.
            Point beside = point.plus(direction.left().times(direction.x() < 0 ? -aside : aside));
            for (boolean pushes : new boolean[] {true, false}) {
                double handicap =
                        (aside == 0 ? 0 : COST_OF_SIDESTEP) + (pushes == (touch == Touch.TIP) ? 0 : COST_OF_OTHER_END);
                Point away = direction.times(pushes ? -1 : 1);
                boolean alongMember = members.stream().anyMatch(member -> member.dot(away) > IN_LINE);
                double furthest = !alongMember ? FURTHEST : aside == 0 ? 0 : SIDESTEP;
                best = better(best, beside, away, pushes, handicap, new Gaps(aside == 0 ? 4.5 : 0, furthest));
            }
        }
        Point offset = best.near().minus(point);
        if (Math.abs(offset.cross(direction)) > 1) {
            canvas.line(Pen.of(pen.colour(), 0.8), point, best.near());
        }
        along(best.pushes() ? List.of(best.far(), best.near()) : List.of(best.near(), best.far()));
        return spotsAt(best.far(), best.near());
    }

    /** A curved arrow about the point, turned to where there is most room. */
    public List<Spot> couple(Point centre, boolean counterClockwise) {
        Point bestMiddle = Compass.UP;
        double bestRadius = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double radius = 17; radius < 50 && least > radius / 8; radius += 8) {
            for (Point middle : Compass.fan(Compass.UP, 8)) {
                List<Point> arc = arc(centre, radius, middle, counterClockwise ? sweep(radius) : -sweep(radius));
                // A head on a member is hard to make out, so it counts more than the rest.
                double cost = canvas.crowding(arc)
                        + 2 * canvas.crowding(arc.subList(arc.size() - 3, arc.size()))
                        + radius / 8;
                if (cost < least) {
                    least = cost;
                    bestMiddle = middle;
                    bestRadius = radius;
                }
            }
        }
        return curved(centre, bestRadius, bestMiddle, counterClockwise ? sweep(bestRadius) : -sweep(bestRadius));
    }

    /** An arc whose middle lies in that direction from the centre; a positive sweep, in degrees, is counter-clockwise. */
    public List<Spot> curved(Point centre, double radius, Point middle, double sweep) {
        along(arc(centre, radius, middle, sweep));
        return DoubleStream.of(0, -0.2, 0.2, -0.35, 0.35, -0.5, 0.5, -0.65, 0.65)
                .mapToObj(part -> Compass.turned(middle, part * sweep))
                .map(way -> new Spot(centre.plus(way.times(radius)), way, 4))
                .toList();
    }

    private static double sweep(double radius) {
        return Math.min(COUPLE_SWEEP, COUPLE_SWEEP * 20 / radius);
    }

    private Course better(Course sofar, Point start, Point away, boolean pushes, double handicap, Gaps gaps) {
        Course best = sofar;
        for (double gap = gaps.first(); gap < gaps.furthest() && handicap + gap / 2 < best.cost(); gap += 3) {
            Point near = start.plus(away.times(gap));
            List<Point> shaft = IntStream.rangeClosed(0, 8)
                    .mapToObj(i -> near.plus(away.times(LENGTH * i / 8)))
                    .toList();
            double cost = handicap + gap / 2 + COST_OF_CROWDING * canvas.crowding(shaft);
            if (cost < best.cost()) {
                best = new Course(near, shaft.get(8), pushes, cost);
            }
        }
        return best;
    }

    private static List<Point> arc(Point centre, double radius, Point middle, double sweep) {
        int steps = (int) Math.ceil(Math.toRadians(Math.abs(sweep)) * radius / 4);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> centre.plus(
                        Compass.turned(middle, sweep * i / steps - sweep / 2).times(radius)))
                .toList();
    }

    /** The shaft ends inside the head, so that the tip stays sharp. */
    private void along(List<Point> path) {
        Point tip = path.get(path.size() - 1);
        double length = Math.min(headLength(), tip.minus(path.get(0)).length());
        int last = path.size() - 2;
        while (last > 0 && tip.minus(path.get(last)).length() < 0.8 * length) {
            last--;
        }
        Point direction = tip.minus(path.get(last)).unit();
        List<Point> shaft = new ArrayList<>(path.subList(0, last + 1));
        shaft.add(tip.minus(direction.times(0.8 * length)));
        canvas.line(pen, shaft);
        head(tip, direction, length);
    }

    private void head(Point tip, Point direction, double length) {
        Point base = tip.minus(direction.times(length));
        Point barb = direction.left().times(0.36 * length);
        canvas.polygon(Pen.NONE, pen.colour(), List.of(tip, base.plus(barb), base.minus(barb)));
    }

    private double headLength() {
        return 3.5 + 3.3 * pen.width();
    }

    /** A label stands beyond a vertical arrow and above a horizontal one, which keeps the picture narrow. */
    private static List<Spot> spotsAt(Point far, Point near) {
        Point away = far.minus(near).unit();
        Point side = away.left().y() + 0.1 * away.left().x() > 0
                ? away.left()
                : away.left().times(-1);
        List<Spot> spots = new ArrayList<>();
        for (double back : new double[] {8, 18, 0}) {
            spots.add(new Spot(far.minus(away.times(back)), side, 5));
            spots.add(new Spot(far.minus(away.times(back)), side.times(-1), 5));
        }
        spots.add(Math.abs(away.y()) > 0.7 ? 0 : spots.size(), new Spot(far, away, 4));
        spots.addAll(Label.spotsAround(far, away, 4));
        return spots;
    }
}
