package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** Curves, shaded regions and marked points between two scales. Every method returns a changed copy. */
public final class Plot extends PaintedDrawing {

    private static final Box AREA = new Box(0, 0, 420, 250);
    private static final List<Colour> CURVE_COLOURS = List.of(Colour.BLUE, Colour.RED, Colour.GREEN);

    /** One axis of a plot. */
    public record Scale(Text label, double min, double max, boolean logarithmic) {

        public Scale {
            if (!(min < max) || !Double.isFinite(max - min) || (logarithmic && min <= 0)) {
                throw new IllegalArgumentException("a scale cannot run from " + min + " to " + max);
            }
        }

        public static Scale linear(Text label, double min, double max) {
            return new Scale(label, min, max, false);
        }

        public static Scale logarithmic(Text label, double min, double max) {
            return new Scale(label, min, max, true);
        }

        /** 0 at the lower end and 1 at the upper; finite even for a value that is not. */
        double part(double value) {
            double part = logarithmic
                    ? Math.log(Math.max(0, value) / min) / Math.log(max / min)
                    : (value - min) / (max - min);
            return Math.max(-1e4, Math.min(1e4, part));
        }

        /** Round values: multiples of 1, 2 or 5 times a power of ten, or the powers of ten themselves. */
        List<Double> ticks() {
            DoubleStream ticks;
            if (logarithmic) {
                double decades = Math.log10(max / min);
                int stride = (int) Math.ceil(decades / 8);
                ticks = DoubleStream.iterate(
                                Math.floor(Math.log10(min)),
                                power -> power <= Math.log10(max) + 1,
                                power -> power + stride)
                        .flatMap(power -> (decades > 2.5 ? DoubleStream.of(1) : DoubleStream.of(1, 2, 5))
                                .map(digit -> digit * Math.pow(10, power)));
            } else {
                double power = Math.pow(10, Math.floor(Math.log10((max - min) / 7)));
                double step = DoubleStream.of(1, 2, 5, 10)
                        .map(digit -> digit * power)
                        .filter(size -> (max - min) / size <= 7.5)
                        .findFirst()
                        .orElseThrow();
                ticks = IntStream.rangeClosed(0, 9).mapToDouble(i -> (Math.floor(min / step) + i) * step);
            }
            return ticks.filter(tick -> part(tick) > -1e-9 && part(tick) < 1 + 1e-9)
                    .boxed()
                    .toList();
        }
    }

    private enum Kind {
        REGION,
        CURVE,
        DASHED,
        POINT
    }

    private record Item(Kind kind, Text label, List<Point> points) {}

    private final Text description;
    private final Scale x;
    private final Scale y;
    private final List<Item> items;

    private Plot(Text description, Scale x, Scale y, List<Item> items) {
        this.description = description;
        this.x = x;
        this.y = y;
        this.items = items;
    }

    /** An empty plot. Whatever leaves the scales is cut off, and an empty label is left out. */
    public static Plot of(Text description, Scale x, Scale y) {
        return new Plot(description, x, y, List.of());
    }

    /** A curve through these points; a point that is not a number breaks it. */
    public Plot curve(Text label, List<Point> points) {
        return with(Kind.CURVE, label, points);
    }

    public Plot dashed(Text label, List<Point> points) {
        return with(Kind.DASHED, label, points);
    }

    public Plot region(Text label, List<Point> outline) {
        return with(Kind.REGION, label, outline);
    }

    public Plot point(Point point, Text label) {
        return with(Kind.POINT, label, List.of(point));
    }

    @Override
    public Text description() {
        return description;
    }

    @Override
    void paint(Canvas canvas) {
        of(Kind.REGION).forEach(region -> shade(canvas, region));
        drawScale(canvas, x, Compass.RIGHT.times(AREA.width()), Compass.UP.times(AREA.height()));
        drawScale(canvas, y, Compass.UP.times(AREA.height()), Compass.RIGHT.times(AREA.width()));
        canvas.line(Pen.of(Colour.INK, 1), plus(AREA.corners(), AREA.corners().get(0)));
        canvas.placeLabels();
        canvas.label(Label.at(
                x.label(),
                Colour.INK,
                List.of(new Label.Spot(
                        new Point(AREA.centre().x(), canvas.bounds().bottom()), Compass.DOWN, 5))));
        canvas.label(Label.at(
                y.label(),
                Colour.INK,
                List.of(Label.Spot.alongside(
                        new Point(canvas.bounds().left(), AREA.centre().y()), Compass.LEFT, 6))));
        for (Item item : of(Kind.POINT)) {
            Point point = at(item.points().get(0));
            if (AREA.grown(0.01).contains(point)) {
                canvas.circle(Pen.of(Colour.PAPER, 1), Colour.INK, point, 4);
                canvas.label(Label.around(item.label(), Colour.INK, point, Compass.turned(Compass.UP, -45), 7)
                        .small());
            }
        }
        int colour = 0;
        for (Item curve : of(Kind.CURVE)) {
            drawCurve(canvas, curve, Pen.of(CURVE_COLOURS.get(colour++ % CURVE_COLOURS.size()), 1.8));
        }
        of(Kind.DASHED)
                .forEach(curve ->
                        drawCurve(canvas, curve, Pen.of(Colour.GREY, 1.1).dashed()));
    }

    private Plot with(Kind kind, Text label, List<Point> points) {
        return new Plot(description, x, y, plus(items, new Item(kind, label, List.copyOf(points))));
    }

    private List<Item> of(Kind kind) {
        return items.stream().filter(item -> item.kind() == kind).toList();
    }

    private Point at(Point value) {
        return new Point(x.part(value.x()) * AREA.width(), y.part(value.y()) * AREA.height());
    }

    private static void drawScale(Canvas canvas, Scale scale, Point along, Point across) {
        Point outward = across.unit().times(-1);
        for (double tick : scale.ticks()) {
            Point point = along.times(scale.part(tick));
            canvas.guide(Pen.of(Colour.FAINT, 0.4), List.of(point, point.plus(across)));
            canvas.line(Pen.of(Colour.INK, 1), point, point.plus(outward.times(4)));
            canvas.label(Label.at(Text.number(tick), Colour.INK, List.of(new Label.Spot(point, outward, 7)))
                    .small());
        }
    }

    private void shade(Canvas canvas, Item region) {
        List<Point> outline = AREA.clipPolygon(
                region.points().stream().map(this::at).filter(Plot::isNumber).toList());
        if (outline.size() < 3) {
            return;
        }
        canvas.tint(Colour.PALE_RED, outline);
        canvas.line(Pen.of(Colour.RED, 1), plus(outline, outline.get(0)));
        Point middle = outline.stream().reduce(Point::plus).orElseThrow().times(1.0 / outline.size());
        List<Label.Spot> spots = new ArrayList<>();
        for (double part : new double[] {0, 0.3, 0.6, 0.85}) {
            Point anchor = new Point(
                    middle.x(), middle.y() + part * (Box.around(outline).top() - middle.y()));
            spots.add(Label.Spot.centred(anchor));
        }
        canvas.label(Label.at(region.label(), Colour.RED, spots).small());
    }

    private void drawCurve(Canvas canvas, Item curve, Pen pen) {
        List<List<Point>> runs =
                visibleRuns(curve.points().stream().map(this::at).toList());
        runs.forEach(run -> canvas.line(pen, run));
        List<Point> longest =
                runs.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
        if (longest.isEmpty()) {
            return;
        }
        List<Label.Spot> spots = new ArrayList<>();
        for (double part : new double[] {0.8, 0.7, 0.6, 0.9, 0.5, 0.4, 0.3, 0.2, 0.1}) {
            double index = part * (longest.size() - 1);
            Point from = longest.get((int) index);
            Point step = longest.get((int) index + 1).minus(from);
            Point normal = step.length() > 0 ? step.unit().left() : Compass.UP;
            Point anchor = from.plus(step.times(index - Math.floor(index)));
            spots.add(new Label.Spot(anchor, normal, 4));
            spots.add(new Label.Spot(anchor, normal.times(-1), 4));
        }
        canvas.label(Label.at(curve.label(), pen.colour(), spots).small());
    }

    private static List<List<Point>> visibleRuns(List<Point> points) {
        List<List<Point>> runs = new ArrayList<>();
        boolean continues = false;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            List<Point> inside = isNumber(from) && isNumber(to) ? AREA.clip(from, to) : List.of();
            if (!inside.isEmpty()) {
                if (!continues) {
                    runs.add(new ArrayList<>(List.of(inside.get(0))));
                }
                runs.get(runs.size() - 1).add(inside.get(1));
            }
            continues = !inside.isEmpty() && AREA.contains(to);
        }
        return runs;
    }

    private static boolean isNumber(Point point) {
        return !Double.isNaN(point.x() + point.y());
    }
}
