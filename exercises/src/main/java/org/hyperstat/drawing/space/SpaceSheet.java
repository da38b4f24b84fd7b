package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.response.SpaceMotion;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.space.Freedom;
import org.hyperstat.structure.space.SpaceMember;
import org.hyperstat.structure.space.SpaceNode;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.SpaceSupport;
import org.hyperstat.structure.space.Vector;
import org.hyperstat.text.Text;

/** Paints a structure in space. */
final class SpaceSheet {
    /** Half of the gap in a member where another passes in front of it. */
    private static final double GAP = 4.5;

    private static final double RELEASE_OFFSET = 9;
    private static final double LARGEST_MOVEMENT = 28;

    private final Canvas canvas;
    private final SpaceStructure structure;
    private final Axonometry view;
    private final SpaceSymbols symbols;
    private final Vector centre;
    private final boolean named;

    SpaceSheet(Canvas canvas, SpaceStructure structure, boolean named) {
        this.named = named;
        this.canvas = canvas;
        this.structure = structure;
        view = Axonometry.clearest(structure.members().stream()
                .map(member ->
                        new Axonometry.Edge(member.from().at(), member.to().at()))
                .toList());
        symbols = new SpaceSymbols(canvas, view);
        centre = structure.nodes().stream()
                .map(SpaceNode::at)
                .reduce(Vector.ZERO, Vector::plus)
                .times(1.0 / structure.nodes().size());
    }

    void paint(Optional<SpaceMotion> motion, Measures measures) {
        boolean large = structure.members().size() > Axonometry.MOST_LABELLED;
        if (large) {
            canvas.dropLabels();
        }
        Colour colour = motion.isPresent() ? Colour.FAINT : Colour.INK;
        structure
                .supports()
                .forEach(support -> structure.nodes().stream()
                        .filter(node -> node.name().equals(support.node()))
                        .forEach(node -> support(node, support)));
        structure.members().forEach(member -> member(member, colour));
        structure.nodes().forEach(node -> node(node, colour));
        motion.ifPresent(this::motion);
        canvas.placeLabels();
        if (!large) {
            if (measures != Measures.NONE) {
                List<Vector> points =
                        structure.nodes().stream().map(SpaceNode::at).toList();
                SpaceDimensions.draw(canvas, view, points, length -> measures.amount(length, "m"));
            }
            view.drawAxes(canvas);
        }
    }

    private void support(SpaceNode node, SpaceSupport support) {
        Point at = view.at(node.at());
        if (support.held().size() == Freedom.values().length) {
            List<Vector> ways = endsAt(node).stream().map(MemberEnd::inward).toList();
            symbols.clamp(at, ways.size() == 1 ? ways.get(0) : Vector.Z);
            return;
        }
        if (support.held().containsAll(Freedom.TRANSLATIONS)) {
            symbols.pin(at);
        } else {
            support.held().stream()
                    .sorted()
                    .filter(held -> !held.isRotation())
                    .forEach(held -> symbols.link(at, awayFromMembers(node, held)));
        }
        List<Text> rotations = support.held().stream()
                .sorted()
                .filter(Freedom::isRotation)
                .map(held -> Text.math("φ_" + held.toString().substring(1)))
                .toList();
        zero(rotations, at);
    }

    /** A link stands under its node, or on the side that is away from the structure. */
    private Vector awayFromMembers(SpaceNode node, Freedom held) {
        boolean positive = held != Freedom.UZ && held.axis().dot(node.at().minus(centre)) > 0;
        return held.axis().times(positive ? 1 : -1);
    }

    private void member(SpaceMember member, Colour colour) {
        Point from = view.at(member.from().at());
        Point run = view.at(member.to().at()).minus(from);
        Pen pen = Pen.of(colour, (member.isBar() ? Pen.BAR : Pen.BEAM).width());
        double half = GAP / Math.max(run.length(), GAP);
        double start = 0;
        for (double crossing : hiddenAt(member)) {
            if (crossing - half > start) {
                canvas.line(pen, from.plus(run.times(start)), from.plus(run.times(crossing - half)));
            }
            start = Math.min(1, crossing + half);
        }
        canvas.line(pen, from.plus(run.times(start)), from.plus(run));
    }

    /** The parts of its length at which other members pass in front of it, ascending. */
    private List<Double> hiddenAt(SpaceMember member) {
        Point from = view.at(member.from().at());
        Point run = view.at(member.to().at()).minus(from);
        List<Double> crossings = new ArrayList<>();
        for (SpaceMember other : structure.members()) {
            Point otherFrom = view.at(other.from().at());
            Point otherRun = view.at(other.to().at()).minus(otherFrom);
            double mine = otherFrom.minus(from).cross(otherRun) / run.cross(otherRun);
            double theirs = otherFrom.minus(from).cross(run) / run.cross(otherRun);
            if (isInside(mine, run)
                    && isInside(theirs, otherRun)
                    && (depthAt(member, mine) - depthAt(other, theirs)) * view.scale() > 1) {
                crossings.add(mine);
            }
        }
        return crossings.stream().sorted().toList();
    }

    private static boolean isInside(double part, Point run) {
        return Math.min(part, 1 - part) * run.length() > 2 * GAP;
    }

    private static double depthAt(SpaceMember member, double part) {
        return member.from().at().y() * (1 - part) + member.to().at().y() * part;
    }

    private record MemberEnd(SpaceMember member, End end) {
        Vector inward() {
            return member.axis(Freedom.UX).times(end == End.START ? 1 : -1);
        }
    }

    private List<MemberEnd> endsAt(SpaceNode node) {
        return structure.members().stream()
                .filter(member -> member.from().equals(node) || member.to().equals(node))
                .map(member -> new MemberEnd(member, member.from().equals(node) ? End.START : End.END))
                .toList();
    }

    private void node(SpaceNode node, Colour colour) {
        Point at = view.at(node.at());
        List<MemberEnd> ends = endsAt(node);
        boolean ballJoint = ends.stream().allMatch(this::hasBallJoint);
        if (ballJoint) {
            symbols.joint(at);
        } else if (ends.size() > 1) {
            symbols.rigidJoint(at, colour);
        }
        for (MemberEnd end : ends) {
            release(end, at.plus(view.along(end.inward()).unit().times(RELEASE_OFFSET)), ballJoint);
        }
        if (named) {
            name(node, at);
        }
    }

    private void name(SpaceNode node, Point at) {
        Point outward = at.minus(view.at(centre));
        canvas.label(Label.around(
                Text.literal(node.name()), Colour.INK, at, outward.length() < 1 ? Compass.UP : outward.unit(), 6));
    }

    private boolean hasBallJoint(MemberEnd end) {
        return Freedom.ROTATIONS.stream().allMatch(rotation -> structure.isReleased(end.member(), end.end(), rotation));
    }

    /** A ball joint is a circle; any other release is a stroke with the forces that vanish there. */
    private void release(MemberEnd end, Point at, boolean shownAtNode) {
        boolean ball = hasBallJoint(end);
        if (ball && !shownAtNode) {
            symbols.joint(at);
        }
        Set<Freedom> released = end.member().releases(end.end());
        List<Text> forces = released.stream()
                .sorted()
                .filter(freedom -> !(ball && freedom.isRotation()))
                .map(freedom -> Text.math(freedom.sectionForce().replaceFirst("[yz]", "_$0")))
                .toList();
        if (!forces.isEmpty()) {
            Point way = view.along(end.inward()).unit();
            Point mark = at.plus(way.times(RELEASE_OFFSET));
            canvas.line(
                    Pen.of(Colour.BLUE, 2),
                    mark.plus(way.left().times(6)),
                    mark.minus(way.left().times(6)));
            zero(forces, mark);
        }
    }

    private void zero(List<Text> quantities, Point at) {
        if (!quantities.isEmpty()) {
            canvas.label(Label.around(
                            Text.of(Text.join(" = ", quantities), Text.literal("= 0")), Colour.BLUE, at, Compass.UP, 8)
                    .small());
        }
    }

    private void motion(SpaceMotion motion) {
        double largest = structure.members().stream()
                .mapToDouble(member -> Math.max(
                        motion.ofEnd(member.name(), End.START).length(),
                        motion.ofEnd(member.name(), End.END).length()))
                .max()
                .orElseThrow();
        // In a pure spin the ends move only by rounding, which must not be magnified.
        double factor = largest < 1e-9 ? 0 : LARGEST_MOVEMENT / (largest * view.scale());
        for (SpaceMember member : structure.members()) {
            if (motion.moves(member.name())) {
                canvas.swingingLine(
                        Pen.of(Colour.BLUE, 2.2), moved(member, motion, factor), moved(member, motion, -factor));
            }
        }
    }

    private List<Point> moved(SpaceMember member, SpaceMotion motion, double factor) {
        return List.of(End.values()).stream()
                .map(end -> view.at(member.node(end)
                        .at()
                        .plus(motion.ofEnd(member.name(), end).times(factor))))
                .toList();
    }
}
