package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.DimensionChain;
import org.hyperstat.drawing.canvas.DimensionChain.Station;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** Draws what stands around the structure: the dimension chains, the global axes and the title. */
final class Margins {

    private static final double CHAIN_DISTANCE = 23;
    private static final double AXIS_LENGTH = 22;
    private static final double AXES_SIZE = 38;

    private final Sheet sheet;
    private final Canvas canvas;

    Margins(Sheet sheet) {
        this.sheet = sheet;
        canvas = sheet.canvas;
    }

    void drawDimensions() {
        Box drawn = canvas.bounds();
        drawChain(measured(Compass.RIGHT), Compass.RIGHT, Compass.DOWN, -drawn.bottom() + CHAIN_DISTANCE);
        List<Point> heights = measured(Compass.UP);
        double middle = sheet.outline().centre().x();
        double lean = heights.stream()
                .mapToDouble(point -> Math.signum(Math.rint(sheet.at(point).x() - middle)))
                .sum();
        if (lean < 0) {
            drawChain(heights, Compass.UP, Compass.LEFT, -drawn.left() + CHAIN_DISTANCE / 2);
        } else {
            drawChain(heights, Compass.UP, Compass.RIGHT, drawn.right() + CHAIN_DISTANCE);
        }
        canvas.placeLabels();
    }

    /** The axes take the corner in which they enlarge the picture least; width counts most, for phones. */
    void drawAxes() {
        Box drawn = canvas.bounds();
        Box best = new Box(drawn.left(), drawn.top() + 6, drawn.left() + AXES_SIZE, drawn.top() + 6 + AXES_SIZE);
        for (int out = 0; out <= AXES_SIZE; out += 8) {
            for (int across = 0; across <= AXES_SIZE; across += 8) {
                for (double left : new double[] {drawn.left() - across, drawn.right() - AXES_SIZE + across}) {
                    for (double bottom : new double[] {drawn.top() - AXES_SIZE + out, drawn.bottom() - out}) {
                        Box box = new Box(left, bottom, left + AXES_SIZE, bottom + AXES_SIZE);
                        if (size(drawn.union(box)) < size(drawn.union(best)) && canvas.isFree(box.grown(9))) {
                            best = box;
                        }
                    }
                }
            }
        }
        Point origin = new Point(best.left() + 4, best.bottom() + 4);
        Arrows arrows = new Arrows(canvas, Pen.THIN);
        for (Point axis : List.of(Compass.RIGHT, Compass.UP)) {
            Point tip = origin.plus(axis.times(AXIS_LENGTH));
            arrows.straight(origin, tip);
            canvas.label(Label.around(
                            Text.math(axis.x() > 0 ? "x" : "y"), Colour.GREY, tip, Compass.RIGHT, axis.x() > 0 ? 2 : 5)
                    .small());
        }
        canvas.placeLabels();
    }

    void drawTitle() {
        List<Mark.Title> titles = sheet.system.marks(Mark.Title.class);
        if (!titles.isEmpty()) {
            canvas.title(titles.get(titles.size() - 1).text());
        }
    }

    private static double size(Box box) {
        return 3 * box.width() + box.height();
    }

    /** The points whose coordinate along that axis a reader needs. */
    private List<Point> measured(Point axis) {
        List<Point> points =
                new ArrayList<>(sheet.structure.nodes().stream().map(Node::at).toList());
        for (Member member : sheet.structure.members()) {
            if (!member.axis().isStraight()) {
                points.add(member.pointAt(member.length() / 2));
            }
            // A position on an inclined member is given once, by its horizontal distance.
            boolean post = Math.abs(member.direction().x()) < 1e-9;
            if (post == axis.equals(Compass.UP)) {
                positionsOn(member).forEach(position -> points.add(member.pointAt(position)));
            }
        }
        return points;
    }

    private List<Double> positionsOn(Member member) {
        List<Double> positions = new ArrayList<>();
        for (Load load : sheet.system.shows(Part.LOADS) ? sheet.structure.loads() : List.<Load>of()) {
            if (load instanceof Load.Concentrated point && point.member().equals(member.name())) {
                positions.add(point.at());
            } else if (load instanceof Load.Line line && line.member().equals(member.name())) {
                positions.addAll(List.of(line.from(), line.to()));
            }
        }
        sheet.system.marks(Mark.Section.class).stream()
                .filter(section -> section.member().equals(member))
                .forEach(section -> positions.add(section.at()));
        Stream.concat(
                        sheet.system.marks(Mark.Arrow.class).stream().map(Mark.Arrow::quantity),
                        sheet.system.marks(Mark.Release.class).stream().map(Mark.Release::quantity))
                .forEach(quantity -> {
                    if (quantity instanceof Quantity.AtSection section
                            && section.member().equals(member.name())) {
                        positions.add(section.place().on(member.length()));
                    }
                });
        Optional.ofNullable(member.haunchStart()).ifPresent(haunch -> positions.add(haunch.length()));
        Optional.ofNullable(member.haunchEnd()).ifPresent(haunch -> positions.add(member.length() - haunch.length()));
        return positions;
    }

    /** Draws the chain along an axis, at that distance from the origin in the outward direction. */
    private void drawChain(List<Point> points, Point axis, Point outward, double distance) {
        List<Point> distinct = new ArrayList<>();
        for (Point point :
                points.stream().sorted(Comparator.comparingDouble(axis::dot)).toList()) {
            int last = distinct.size() - 1;
            if (last < 0 || axis.dot(point.minus(distinct.get(last))) * sheet.scale > 0.01) {
                distinct.add(point);
            } else if (outward.dot(point) > outward.dot(distinct.get(last))) {
                distinct.set(last, point);
            }
        }
        if (distinct.size() < 2) {
            return;
        }
        List<Station> stations = distinct.stream()
                .map(sheet::at)
                .map(point -> new Station(axis.times(axis.dot(point)).plus(outward.times(distance)), point))
                .toList();
        List<Text> lengths = IntStream.range(1, distinct.size())
                .mapToObj(i ->
                        sheet.system.amounts().length(axis.dot(distinct.get(i).minus(distinct.get(i - 1)))))
                .toList();
        DimensionChain.draw(canvas, stations, lengths, axis.left());
    }
}
