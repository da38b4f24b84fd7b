package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.structure.space.Vector;
import org.hyperstat.text.Text;

/** Paints a grillage: its supports, girders and names, and in their turn the diagram, arrows and dimensions. */
final class GrillageSheet {
    private static final double RELEASE_OFFSET = 9;

    private final Canvas canvas;
    private final Grillage grillage;
    private final GrillageDrawing.Content content;
    private final GrillageLayout layout;
    private final SpaceSymbols symbols;

    GrillageSheet(Canvas canvas, Grillage grillage, GrillageDrawing.Content content) {
        this.canvas = canvas;
        this.grillage = grillage;
        this.content = content;
        layout = new GrillageLayout(
                grillage, content.released, content.exploded && !isLarge(grillage), !content.bare && !content.exploded);
        symbols = new SpaceSymbols(canvas, layout.view);
    }

    static boolean isLarge(Grillage grillage) {
        return grillage.nodes().size()
                        + grillage.girders().size()
                        + grillage.loads().size()
                > Axonometry.MOST_LABELLED;
    }

    void paint() {
        if (isLarge(grillage)) {
            canvas.dropLabels();
        }
        GrillageDrawing.Diagram diagram = content.diagram;
        Colour colour = diagram != null && diagram.component() == Component.UZ ? Colour.FAINT : Colour.INK;
        grillage.supports().forEach(this::bearing);
        grillage.girders().forEach(girder -> girder(girder, colour));
        if (diagram != null) {
            new GrillageDiagram(canvas, layout, diagram).draw();
        }
        GrillageArrows arrows = new GrillageArrows(canvas, layout, content.measures);
        if (!content.bare) {
            arrows.loads();
        }
        content.arrows.forEach(arrows::quantity);
        grillage.nodes().forEach(node -> node(node, colour));
        // After the nodes, or the dot of a crossing would hide a hinge there.
        content.released.forEach(this::release);
        grillage.girders().forEach(this::memberLabel);
        canvas.placeLabels();
        if (!content.bare && !isLarge(grillage) && !layout.isExploded()) {
            SpaceDimensions.draw(canvas, layout.view, measuredPoints(), length -> content.measures.amount(length, "m"));
            layout.view.drawAxes(canvas);
        }
        canvas.title(content.title);
    }

    private void bearing(Bearing bearing) {
        Point at = layout.at(bearing.node());
        Point xAxis = bearing.xAxis();
        double uz = isReleased(bearing, Component.FZ) ? Support.FREE : bearing.uz();
        double rx = isReleased(bearing, xAxis) ? Support.FREE : bearing.rx();
        double ry = isReleased(bearing, xAxis.left()) ? Support.FREE : bearing.ry();
        if (uz == Support.FIXED && rx == Support.FIXED && ry == Support.FIXED) {
            symbols.clamp(
                    at,
                    Axonometry.inPlan(layout.girdersAt(bearing.node()).get(0).direction()));
            return;
        }
        if (uz == Support.FIXED) {
            symbols.pin(at);
        } else if (uz != Support.FREE) {
            symbols.spring(at);
            springValue("c = #1", uz, "kN/m", at.plus(Compass.DOWN.times(18)));
        }
        fork(at, xAxis, rx);
        fork(at, xAxis.left(), ry);
    }

    private void fork(Point at, Point axis, double stiffness) {
        if (stiffness != Support.FREE) {
            symbols.fork(at, Axonometry.inPlan(axis));
        }
        if (stiffness != Support.FREE && stiffness != Support.FIXED) {
            springValue("c_φ = #1", stiffness, "kNm/rad", at);
        }
    }

    private void springValue(String formula, double stiffness, String unit, Point at) {
        if (!content.bare) {
            canvas.label(Label.around(
                            Text.math(formula, content.measures.amount(stiffness, unit)),
                            Colour.GREY,
                            at,
                            Compass.RIGHT,
                            12)
                    .small());
        }
    }

    private boolean isReleased(Bearing bearing, Component reaction) {
        return content.released.contains(Quantity.atNode(bearing.node(), reaction));
    }

    /** Reactions are released in global axes; a turned bearing loses the restraint that is nearest to that. */
    private boolean isReleased(Bearing bearing, Point axis) {
        boolean only = bearing.rx() == Support.FREE || bearing.ry() == Support.FREE;
        boolean nearerX = Math.abs(axis.x()) >= Math.abs(axis.y());
        return ((only || nearerX) && isReleased(bearing, Component.MX))
                || ((only || !nearerX) && isReleased(bearing, Component.MY));
    }

    private void girder(Girder girder, Colour colour) {
        Point start = layout.at(girder, 0);
        Point end = layout.at(girder, girder.length());
        canvas.line(Pen.of(colour, Pen.BEAM.width()), start, end);
        Point inward = layout.along(girder.direction());
        endReleases(girder.releaseStart(), start, inward);
        endReleases(girder.releaseEnd(), end, inward.times(-1));
    }

    private void endReleases(Set<Component> released, Point end, Point inward) {
        if (released.contains(Component.M)) {
            symbols.joint(end.plus(inward.times(RELEASE_OFFSET)));
        }
        if (released.contains(Component.T)) {
            Point at = end.plus(inward.times(2 * RELEASE_OFFSET));
            cut(at);
            canvas.label(Label.around(Text.math("T = 0"), Colour.GREY, at, Compass.UP, 8)
                    .small());
        }
    }

    private void release(Quantity.Local released) {
        if (released instanceof Quantity.AtSection section
                && section.component().isSectionForce()) {
            Girder girder = grillage.girder(section.member());
            Point at = layout.at(girder, section.place().on(girder.length()));
            if (section.component() == Component.M) {
                symbols.joint(at);
            } else {
                cut(at);
            }
        }
    }

    private void cut(Point at) {
        Point corner = new Point(1.8, 7);
        Point other = new Point(1.8, -7);
        canvas.polygon(
                Pen.of(Colour.INK, 1),
                Colour.PAPER,
                List.of(at.plus(corner), at.plus(other), at.minus(corner), at.minus(other)));
    }

    /** A node that two layers share is marked and named in both. */
    private void node(Node node, Colour colour) {
        List<Girder> girders = layout.girdersAt(node.name());
        for (Point at : girders.stream()
                .map(girder -> layout.at(girder, node))
                .distinct()
                .toList()) {
            if (grillage.support(node.name()).isEmpty()) {
                symbols.rigidJoint(at, colour);
            }
            canvas.label(Label.around(Text.literal(node.name()), Colour.INK, at, freeSide(node, girders), 6));
        }
    }

    /** Beyond the end of a lone girder; else in the wide angle at the upper left. */
    private Point freeSide(Node node, List<Girder> girders) {
        Girder girder = girders.get(0);
        if (girders.size() == 1 && (girder.from().equals(node) || girder.to().equals(node))) {
            return layout.along(girder.direction()).times(girder.to().equals(node) ? 1 : -1);
        }
        return Compass.turned(Compass.UP, 45);
    }

    private void memberLabel(Girder girder) {
        Text label = content.memberLabels.get(girder.name());
        if (label == null) {
            return;
        }
        Point side = layout.along(girder.direction()).left();
        Point below = side.y() > 0 ? side.times(-1) : side;
        List<Label.Spot> spots = new ArrayList<>();
        for (Point way : List.of(below, below.times(-1))) {
            for (int i = girder.nodes().size() - 1; i > 0; i--) {
                spots.add(new Label.Spot(layout.at(girder, (girder.position(i - 1) + girder.position(i)) / 2), way, 5));
            }
        }
        canvas.label(Label.at(label, Colour.GREEN, spots).small());
    }

    private List<Vector> measuredPoints() {
        List<Point> points =
                new ArrayList<>(grillage.nodes().stream().map(Node::at).toList());
        for (GrillageLoad load : grillage.loads()) {
            if (load instanceof GrillageLoad.Concentrated point) {
                points.add(grillage.girder(point.member()).pointAt(point.at()));
            } else if (load instanceof GrillageLoad.Line line) {
                points.add(grillage.girder(line.member()).pointAt(line.from()));
                points.add(grillage.girder(line.member()).pointAt(line.to()));
            }
        }
        return points.stream().map(Axonometry::inPlan).toList();
    }
}
