package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.text.Text;

/** The loads on a grillage and the arrows of its quantities. Couples are vectors with two heads. */
final class GrillageArrows {
    private static final double BAND = 20;
    private static final double GAP = 3.5;
    private static final double ARROW_SPACING = 17;
    private static final double SHORTEST_ARROW = 7;
    private static final double LENGTH = 32;
    private static final Pen THIN_LOAD = Pen.of(Colour.RED, 0.9);

    private final Canvas canvas;
    private final GrillageLayout layout;
    private final Measures measures;
    private final List<Band> bands = new ArrayList<>();

    /** A line load as it is drawn, with the height at which it starts. */
    private record Band(GrillageLoad.Line load, double base) {}

    GrillageArrows(Canvas canvas, GrillageLayout layout, Measures measures) {
        this.canvas = canvas;
        this.layout = layout;
        this.measures = measures;
    }

    /** Line loads come first, so that the forces can stand on top of them. */
    void loads() {
        List<GrillageLoad> loads = layout.grillage.loads();
        loads.stream().filter(GrillageLoad.Line.class::isInstance).forEach(load -> line((GrillageLoad.Line) load));
        for (GrillageLoad load : loads) {
            if (load instanceof GrillageLoad.AtNode at) {
                forces(layout.at(at.node()), heightAt(at.node()), at.fz(), new Point(at.mx(), at.my()));
            } else if (load instanceof GrillageLoad.Concentrated point) {
                Point at = layout.at(layout.grillage.girder(point.member()), point.at());
                forces(
                        at,
                        heightOver(point.member(), point.at(), point.at()),
                        point.fz(),
                        new Point(point.mx(), point.my()));
            } else if (load instanceof GrillageLoad.Temperature heat) {
                Girder girder = layout.grillage.girder(heat.member());
                note(
                        Text.math("ΔT = #1", measures.amount(heat.difference(), "K")),
                        layout.at(girder, girder.position(1) / 2));
            } else if (load instanceof GrillageLoad.SupportMovement movement) {
                movement(movement.node(), "u_z", movement.uz(), "m");
                movement(movement.node(), "φ_x", movement.rx(), "rad");
                movement(movement.node(), "φ_y", movement.ry(), "rad");
            }
        }
    }

    void quantity(GrillageDrawing.Arrow arrow) {
        Arrows arrows = new Arrows(canvas, Pen.ASKED);
        Component component = arrow.quantity().component();
        if (arrow.quantity() instanceof Quantity.AtSection section) {
            onGirder(arrows, section, arrow);
        } else if (component.isRotational()) {
            Point axis = component == Component.MX || component == Component.RX ? Compass.RIGHT : Compass.UP;
            Point at = layout.at(((Quantity.AtNode) arrow.quantity()).node());
            label(arrow, couple(arrows, at, layout.along(axis)));
        } else {
            Point at = layout.at(((Quantity.AtNode) arrow.quantity()).node());
            label(
                    arrow,
                    arrows.actingOn(at, Compass.UP, component.isReaction() ? Arrows.Touch.TIP : Arrows.Touch.TAIL));
        }
    }

    private void onGirder(Arrows arrows, Quantity.AtSection section, GrillageDrawing.Arrow arrow) {
        Girder girder = layout.grillage.girder(section.member());
        Point at = layout.at(girder, section.place().on(girder.length()));
        Point ahead = layout.along(girder.direction());
        Point bending = layout.along(girder.bendingAxis());
        switch (section.component()) {
            case FZ -> crossingForce(arrows, layout.crossing(section), arrow);
            case UZ -> label(arrow, arrows.actingOn(at, Compass.UP, Arrows.Touch.TAIL));
            case R -> label(arrow, couple(arrows, at, bending));
            // A section force is a pair: as given on the part before the cut, and opposite on the part after it.
            case V -> {
                vertical(arrows, at.plus(ahead.times(7)), -GAP, 1);
                label(arrow, vertical(arrows, at.minus(ahead.times(7)), GAP, -1));
            }
            case M -> {
                arrows.doubleHeaded(
                        at.plus(ahead.times(8)), at.plus(ahead.times(8)).minus(bending.times(LENGTH)));
                label(
                        arrow,
                        arrows.doubleHeaded(
                                at.minus(ahead.times(8)),
                                at.minus(ahead.times(8)).plus(bending.times(LENGTH))));
            }
            default -> {
                Point above = at.plus(Compass.UP.times(16));
                torque(arrows, above, ahead);
                label(arrow, torque(arrows, above, ahead.times(-1)));
            }
        }
    }

    /** The force on the girder stands below it, and its opposite on the node above that. */
    private void crossingForce(Arrows arrows, GrillageLayout.Crossing crossing, GrillageDrawing.Arrow arrow) {
        Point onGirder = layout.at(layout.grillage.girder(crossing.girder()), layout.grillage.node(crossing.node()));
        Point onNode = layout.at(crossing.node());
        label(arrow, vertical(arrows, onGirder, -GAP, 1));
        List<Label.Spot> opposite = vertical(arrows, onNode, GAP, -1);
        if (!onNode.equals(onGirder)) {
            label(arrow, opposite);
        }
    }

    /** A positive torque points out of its face, and so toward the cut. */
    private static List<Label.Spot> torque(Arrows arrows, Point cut, Point side) {
        Point near = cut.plus(side.times(GAP));
        Point far = near.plus(side.times(LENGTH));
        return arrows.doubleHeaded(far, near);
    }

    /** An arrow that starts at that height above the point, or below it if that is negative; it points up for a positive sign. */
    private static List<Label.Spot> vertical(Arrows arrows, Point at, double height, double sign) {
        Point away = Compass.UP.times(Math.signum(height));
        Point near = at.plus(Compass.UP.times(height));
        Point far = near.plus(away.times(LENGTH));
        List<Label.Spot> spots = new ArrayList<>(Label.spotsAround(far, away, 4).subList(0, 5));
        spots.addAll(sign * height > 0 ? arrows.straight(near, far) : arrows.straight(far, near));
        return spots;
    }

    /** Starts at the point or ends there, whichever keeps it off the girders; failing both, it runs above them. */
    private List<Label.Spot> couple(Arrows arrows, Point at, Point way) {
        Point run = way.times(Arrows.LENGTH);
        for (Point tail : List.of(at.plus(way.times(GAP)), at.minus(run).minus(way.times(GAP)))) {
            if (canvas.crowding(List.of(tail.plus(run.times(0.4)), tail.plus(run.times(0.6)))) == 0) {
                return arrows.doubleHeaded(tail, tail.plus(run));
            }
        }
        Point tail = at.plus(Compass.DOWN.times(12)).minus(run.times(0.5));
        return arrows.doubleHeaded(tail, tail.plus(run));
    }

    private void label(GrillageDrawing.Arrow arrow, List<Label.Spot> spots) {
        canvas.label(Label.at(arrow.label(), Colour.BLUE, spots));
    }

    private void forces(Point at, double height, double fz, Point couple) {
        Arrows arrows = new Arrows(canvas, Pen.LOAD);
        if (fz != 0) {
            canvas.label(Label.at(measures.amount(Math.abs(fz), "kN"), Colour.RED, vertical(arrows, at, height, fz)));
        }
        for (Point part : List.of(new Point(couple.x(), 0), new Point(0, couple.y()))) {
            if (part.length() > 0) {
                canvas.label(Label.at(
                        measures.amount(part.length(), "kNm"), Colour.RED, couple(arrows, at, layout.along(part))));
            }
        }
    }

    private double heightAt(String node) {
        double height = GAP;
        for (Girder girder : layout.heldAt(node)) {
            double position = girder.position(girder.nodes().indexOf(layout.grillage.node(node)));
            height = Math.max(height, heightOver(girder.name(), position, position));
        }
        return height;
    }

    /** The height above the girder that is free of line loads on that stretch. */
    private double heightOver(String girder, double from, double to) {
        return bands.stream()
                .filter(band -> band.load().member().equals(girder))
                .filter(band -> from == to
                        ? band.load().from() <= from && to <= band.load().to()
                        : band.load().from() < to && from < band.load().to())
                .mapToDouble(band -> band.base() + BAND + 2)
                .max()
                .orElse(GAP);
    }

    private void line(GrillageLoad.Line load) {
        double largest = Math.max(Math.abs(load.atFrom()), Math.abs(load.atTo()));
        if (largest == 0) {
            return;
        }
        Girder girder = layout.grillage.girder(load.member());
        double base = heightOver(load.member(), load.from(), load.to());
        bands.add(new Band(load, base));
        double drawn = layout.at(girder, load.to())
                .minus(layout.at(girder, load.from()))
                .length();
        int steps = Math.max(1, (int) Math.round(drawn / ARROW_SPACING));
        List<Point> feet = new ArrayList<>();
        List<Point> tops = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double s = load.from() + (load.to() - load.from()) * i / steps;
            double height = BAND * load.intensityAt(s) / largest;
            Point foot = layout.at(girder, s).plus(Compass.UP.times(base));
            Point top = foot.plus(Compass.UP.times(Math.abs(height)));
            if (Math.abs(height) >= SHORTEST_ARROW) {
                new Arrows(canvas, THIN_LOAD).straight(height < 0 ? top : foot, height < 0 ? foot : top);
            }
            feet.add(0, foot);
            tops.add(top);
        }
        canvas.line(THIN_LOAD, tops);
        canvas.tint(Colour.PALE_RED, Stream.concat(tops.stream(), feet.stream()).toList());
        intensities(load, tops);
    }

    private void intensities(GrillageLoad.Line load, List<Point> tops) {
        if (load.atFrom() != load.atTo()) {
            intensity(load.atFrom(), Label.spotsAround(tops.get(0), Compass.UP, 4));
            intensity(load.atTo(), Label.spotsAround(tops.get(tops.size() - 1), Compass.UP, 4));
            return;
        }
        Point run = tops.get(tops.size() - 1).minus(tops.get(0));
        Point above = run.unit().left().times(run.x() < 0 ? -1 : 1);
        List<Label.Spot> spots = new ArrayList<>();
        for (double part : new double[] {0.2, 0.8, 0.1, 0.9, 0.35, 0.65, 0.5, 0, 1}) {
            spots.add(new Label.Spot(tops.get(0).plus(run.times(part)), above, 4));
        }
        intensity(load.atFrom(), spots);
    }

    private void intensity(double value, List<Label.Spot> spots) {
        if (value != 0) {
            canvas.label(Label.at(measures.amount(Math.abs(value), "kN/m"), Colour.RED, spots));
        }
    }

    private void movement(String node, String symbol, double value, String unit) {
        if (value != 0) {
            note(
                    Text.math(symbol + " = #1", measures.amount(value, unit)),
                    layout.at(node).plus(Compass.DOWN.times(14)));
        }
    }

    private void note(Text text, Point at) {
        canvas.label(Label.around(text, Colour.RED, at, Compass.DOWN, 8).small());
    }
}
