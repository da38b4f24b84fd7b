package org.hyperstat.topic.symmetry;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.Stretches;
import org.jspecify.annotations.Nullable;

/** The reflection of a structure in its own vertical or horizontal middle line. The half that is kept is the left or upper one. */
final class Mirror {
    private final Structure structure;
    /** The unit vector across the axis, toward the half that is left out. */
    private final Point across;

    private final Point through;
    private final double tolerance;
    private final Map<String, Node> nodeImages = new ConcurrentHashMap<>();
    private final Map<String, Member> memberImages = new ConcurrentHashMap<>();

    private Mirror(Structure structure, Point across, Point through) {
        this.structure = structure;
        this.across = across;
        this.through = through;
        this.tolerance = 1e-9 * structure.members().get(0).length();
    }

    static Mirror vertical(Structure structure) {
        return new Mirror(structure, new Point(1, 0), centre(structure));
    }

    static Mirror horizontal(Structure structure) {
        return new Mirror(structure, new Point(0, -1), centre(structure));
    }

    Structure structure() {
        return structure;
    }

    /** The reaction that acts across the axis; mirroring reverses it, as it does a couple. */
    Component acrossAxis() {
        return across.x() != 0 ? Component.FX : Component.FY;
    }

    Component alongAxis() {
        return across.x() != 0 ? Component.FY : Component.FX;
    }

    boolean isOnAxis(Node node) {
        return Math.abs(offset(node)) <= tolerance;
    }

    boolean isOnAxis(Member member) {
        return isOnAxis(member.from()) && isOnAxis(member.to());
    }

    boolean isKept(Node node) {
        return offset(node) <= tolerance;
    }

    boolean isKept(Member member) {
        return isKept(member.from()) && isKept(member.to());
    }

    SystemDrawing drawnOn(SystemDrawing drawing) {
        return drawing.symmetryAxis(through, across.left());
    }

    /**
     * Demands that the structure is its own mirror image, with a node wherever a member meets the axis.
     *
     * @throws StructureException naming what is not symmetric
     */
    Mirror checked() {
        for (Member member : structure.members()) {
            if (!isKept(member) && (offset(member.from()) < -tolerance || offset(member.to()) < -tolerance)) {
                throw new StructureException(
                        MethodFaults.text("mirror.crossing", member.name()), "members", member.name());
            }
            if (!isImage(member, image(member))) {
                throw new StructureException(
                        MethodFaults.text(
                                "mirror.differs", member.name(), image(member).name()),
                        "members",
                        member.name());
            }
        }
        for (Support support : structure.supports()) {
            String image = image(structure.node(support.node())).name();
            if (support.angle() != 0 && image.equals(support.node())) {
                throw new StructureException(MethodFaults.text("mirror.turned", image), "supports", image);
            }
            if (structure
                    .support(image)
                    .filter(other -> isImage(support, other))
                    .isEmpty()) {
                throw new StructureException(
                        MethodFaults.text("mirror.supports", support.node(), image), "supports", support.node());
            }
        }
        return this;
    }

    /** The load that this one becomes in the mirror. */
    Load image(Load load) {
        double x = sign(Component.FX);
        double y = sign(Component.FY);
        if (load instanceof Load.AtNode on) {
            return new Load.AtNode(image(structure.node(on.node())).name(), x * on.fx(), y * on.fy(), -on.m());
        }
        if (load instanceof Load.SupportMovement on) {
            return image(on);
        }
        Member member = structure.member(((Load.OnMember) load).member());
        String image = image(member).name();
        if (load instanceof Load.Concentrated point) {
            return new Load.Concentrated(
                    image, position(member, point.at()), x * point.fx(), y * point.fy(), -point.m());
        }
        if (load instanceof Load.Temperature heat) {
            return new Load.Temperature(
                    image, heat.alpha(), heat.uniform(), fibre(member) * heat.difference(), heat.depth());
        }
        if (load instanceof Load.Misfit misfit) {
            return new Load.Misfit(image, misfit.excess());
        }
        Load.Line line = (Load.Line) load;
        double sign = switch (line.direction()) {
            case X -> x;
            case Y -> y;
            case NORMAL -> fibre(member);
        };
        return (fibre(member) > 0
                        ? new Load.Line(
                                image,
                                line.direction(),
                                position(member, line.to()),
                                position(member, line.from()),
                                line.atTo(),
                                line.atFrom(),
                                line.projected())
                        : new Load.Line(
                                image,
                                line.direction(),
                                line.from(),
                                line.to(),
                                line.atFrom(),
                                line.atTo(),
                                line.projected()))
                .times(sign);
    }

    /** The force or displacement at the mirrored place, and the sign with which it equals this one under a symmetric load. */
    Counterpart image(Quantity.Local force) {
        if (force instanceof Quantity.AtSection section) {
            Member member = structure.member(section.member());
            Place place = section.place();
            double position = position(member, place.on(member.length()));
            Place mirrored = fibre(member) < 0
                    ? place
                    : position == 0 || (place.side() == Place.Side.BEFORE && position < member.length())
                            ? Place.at(position)
                            : Stretches.before(member, position);
            double sign = switch (section.component()) {
                case N -> 1;
                case V -> -1;
                case M -> fibre(member);
                default -> sign(section.component());
            };
            return new Counterpart(Quantity.atSection(image(member).name(), section.component(), mirrored), sign);
        }
        return new Counterpart(
                Quantity.atNode(
                        image(structure.node(((Quantity.AtNode) force).node())).name(), force.component()),
                sign(force.component()));
    }

    /** Of a reaction or a displacement: only those along the axis keep their sign. */
    private double sign(Component global) {
        return global == alongAxis() || global == (alongAxis() == Component.FY ? Component.UY : Component.UX) ? 1 : -1;
    }

    /** A movement is given in the support's own axes, which are parallel or at right angles to those of the image. */
    private Load image(Load.SupportMovement movement) {
        String node = image(structure.node(movement.node())).name();
        Point own = structure.support(movement.node()).orElseThrow().xAxis();
        Point other = structure.support(node).orElseThrow().xAxis();
        ToDoubleFunction<Point> along = direction -> Math.rint(mirrored(own).dot(direction)) * movement.ux()
                + Math.rint(mirrored(own.left()).dot(direction)) * movement.uy();
        return new Load.SupportMovement(
                node, along.applyAsDouble(other), along.applyAsDouble(other.left()), -movement.r());
    }

    private boolean isImage(Support support, Support image) {
        Point axis = mirrored(support.xAxis());
        boolean alike =
                Math.abs(axis.cross(image.xAxis())) < 1e-12 && support.ux() == image.ux() && support.uy() == image.uy();
        boolean crosswise =
                Math.abs(axis.dot(image.xAxis())) < 1e-12 && support.ux() == image.uy() && support.uy() == image.ux();
        return support.r() == image.r() && (alike || crosswise);
    }

    private Point mirrored(Point direction) {
        return direction.minus(across.times(2 * direction.dot(across)));
    }

    /** +1 if the dashed fibre is mirrored onto the image's dashed fibre; that is so where the image runs the other way. */
    private double fibre(Member member) {
        return image(member.from()).equals(image(member).from()) ? -1 : 1;
    }

    private double position(Member member, double distance) {
        // In decimal, so that 4.1 − 1.5 is the 2.6 at which a load of the other half stands.
        return fibre(member) < 0
                ? distance
                : Math.max(
                        0,
                        BigDecimal.valueOf(member.length())
                                .subtract(BigDecimal.valueOf(distance))
                                .doubleValue());
    }

    private Node image(Node node) {
        return nodeImages.computeIfAbsent(node.name(), name -> findImage(node));
    }

    private Node findImage(Node node) {
        Point mirrored = node.at().minus(across.times(2 * offset(node)));
        return structure.nodes().stream()
                .filter(other -> other.at().minus(mirrored).length() <= tolerance)
                .findFirst()
                .orElseThrow(() ->
                        new StructureException(MethodFaults.text("mirror.node", node.name()), "nodes", node.name()));
    }

    private Member image(Member member) {
        return memberImages.computeIfAbsent(member.name(), name -> findImage(member));
    }

    private Member findImage(Member member) {
        Node to = image(member.to());
        return structure.membersAt(image(member.from()).name()).stream()
                .filter(other -> other.from().equals(to) || other.to().equals(to))
                .findFirst()
                .orElseThrow(() -> new StructureException(
                        MethodFaults.text("mirror.member", member.name()), "members", member.name()));
    }

    private boolean isImage(Member member, Member image) {
        boolean reversed = fibre(member) > 0;
        for (End end : End.values()) {
            End other = reversed == (end == End.START) ? End.END : End.START;
            if (!Objects.equals(haunch(member, end), haunch(image, other))
                    || Stream.of(Component.N, Component.V, Component.M)
                            .anyMatch(force -> structure.isReleased(member, end, force)
                                    != structure.isReleased(image, other, force))) {
                return false;
            }
        }
        return member.section().equals(image.section())
                && member.axis().shape() == image.axis().shape()
                && member.axis().rise() == fibre(member) * image.axis().rise();
    }

    private static @Nullable Haunch haunch(Member member, End end) {
        return end == End.START ? member.haunchStart() : member.haunchEnd();
    }

    private double offset(Node node) {
        return node.at().minus(through).dot(across);
    }

    private static Point centre(Structure structure) {
        var xs = structure.nodes().stream().mapToDouble(Node::x).summaryStatistics();
        var ys = structure.nodes().stream().mapToDouble(Node::y).summaryStatistics();
        return new Point((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
    }

    /** This mirror, for a half of its structure that the other axis has left. */
    Mirror on(Structure half) {
        return new Mirror(half, across, through);
    }
}
