package org.hyperstat.drawing.canvas;

import java.util.List;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** A dimension line with oblique ticks, and a text between each tick and the next. */
public final class DimensionChain {

    private static final double TICK = 3.5;
    private static final double OVERSHOOT = 5;

    /** A tick on the line, and the point that is measured there; a faint line runs toward it as far as there is room. */
    public record Station(Point onLine, Point measured) {}

    private DimensionChain() {}

    /**
     * Draws the chain, which may run in any direction, and notes its labels for {@link Canvas#placeLabels}.
     *
     * @param texts one less than there are stations
     * @param side the unit vector to the side of the line on which the texts stand if they can
     */
    public static void draw(Canvas canvas, List<Station> stations, List<Text> texts, Point side) {
        Point first = stations.get(0).onLine();
        Point last = stations.get(stations.size() - 1).onLine();
        Point along = last.minus(first).unit();
        stations.forEach(station -> extend(canvas, station));
        canvas.line(Pen.THIN, first.minus(along.times(OVERSHOOT)), last.plus(along.times(OVERSHOOT)));
        for (Station station : stations) {
            canvas.line(
                    Pen.THIN,
                    station.onLine().minus(side.times(OVERSHOOT)),
                    station.onLine().plus(side.times(OVERSHOOT)));
        }
        Point slash = along.plus(along.left()).times(TICK);
        stations.forEach(station -> canvas.line(
                Pen.of(Colour.GREY, 1.3),
                station.onLine().minus(slash),
                station.onLine().plus(slash)));
        for (int i = 0; i < texts.size(); i++) {
            Point middle =
                    stations.get(i).onLine().plus(stations.get(i + 1).onLine()).times(0.5);
            // A text too long for its stretch stands in a second row, or across a vertical chain.
            List<Spot> spots = List.of(
                    Spot.parallel(middle, side, 2.5),
                    Spot.parallel(middle, side, 7.5),
                    Spot.parallel(middle, side.times(-1), 7.5),
                    new Spot(middle, side, 7.5),
                    new Spot(middle, side.times(-1), 7.5));
            canvas.label(Label.at(texts.get(i), Colour.GREY, spots).small());
        }
    }

    private static void extend(Canvas canvas, Station station) {
        Point towards = station.measured().minus(station.onLine());
        double run = canvas.clearRun(station.onLine(), station.measured());
        if (run > OVERSHOOT) {
            canvas.guide(
                    Pen.GUIDE,
                    List.of(
                            station.onLine(),
                            station.onLine().plus(towards.unit().times(run))));
        }
    }
}
