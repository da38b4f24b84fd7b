package org.hyperstat.drawing;

import static org.hyperstat.drawing.Description.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** The shapes of the integration table, each with its values at the start, in the middle and at the end. */
public enum TableShape {
    RECTANGLE(1, 1, 1, 0.5),
    RISING_TRIANGLE(0, 0.5, 1, 1),
    FALLING_TRIANGLE(1, 0.5, 0, 0),
    TRAPEZOID(0.5, 0.75, 1, 0),
    /** Zero at both ends. */
    PARABOLA(0, 1, 0, 0.5),
    /** A half parabola whose vertex is its zero, at the start. */
    RISING_HOLLOW_PARABOLA(0, 0.25, 1, 1),
    /** Zero at both ends and fuller toward the end, as the moment under a rising triangular load. */
    CUBIC(0, 0.974, 0, 0.577);

    private static final double WIDTH = 64;
    private static final double HEIGHT = 24;
    private static final int STEPS = 16;

    private final double start;
    private final double middle;
    private final double end;
    private final double firstOrdinateAt;

    TableShape(double start, double middle, double end, double firstOrdinateAt) {
        this.start = start;
        this.middle = middle;
        this.end = end;
        this.firstOrdinateAt = firstOrdinateAt;
    }

    /** A small picture with the shape's ordinate named; a trapezoid has two, from the start to the end. */
    public Drawing drawing(Text... ordinates) {
        List<Text> names = List.of(ordinates);
        return Drawing.of(Text.of(WORDS.text("shape." + this), Text.join(", ", names)), canvas -> paint(canvas, names));
    }

    private void paint(Canvas canvas, List<Text> ordinates) {
        List<Point> outline = new ArrayList<>(List.of(new Point(0, 0)));
        IntStream.rangeClosed(0, STEPS).forEach(i -> outline.add(top((double) i / STEPS)));
        outline.add(new Point(WIDTH, 0));
        canvas.polygon(Pen.of(Colour.BLUE, 1.2), Colour.PALE_BLUE, outline);
        canvas.line(Pen.BAR, new Point(0, 0), new Point(WIDTH, 0));
        for (int i = 0; i < ordinates.size(); i++) {
            double part = i == 0 ? firstOrdinateAt : 1;
            Point top = top(part);
            Point foot = new Point(top.x(), 0);
            canvas.line(Pen.of(Colour.BLUE, 0.6), foot, top);
            Label label = part > 0 && part < 1
                    ? Label.around(ordinates.get(i), Colour.INK, top, Compass.UP, 3)
                    : Label.around(
                            ordinates.get(i),
                            Colour.INK,
                            top.plus(foot).times(0.5),
                            part == 0 ? Compass.LEFT : Compass.RIGHT,
                            4);
            canvas.label(label.small());
        }
    }

    private Point top(double t) {
        double value = this == CUBIC
                ? middle * t * (1 - t * t) / 0.375
                : start * (1 - t) * (1 - 2 * t) + 4 * middle * t * (1 - t) + end * t * (2 * t - 1);
        return new Point(WIDTH * t, HEIGHT * value);
    }
}
