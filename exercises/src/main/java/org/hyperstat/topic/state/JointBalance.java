package org.hyperstat.topic.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;

/**
 * The joints of a primary system under the errors of a state. The normal forces that were not asked and the reactions
 * take up as much of them as they can; what is left over is out of balance.
 */
final class JointBalance {
    private final Structure structure;
    private final StateErrors errors;
    private final Interpolation way;
    private final DMatrixRMaj leftOver;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final DMatrixRMaj sizes;

    /** A force of unknown size: a reaction on {@code node}, or the normal force of the member that starts there. */
    private record Unknown(
            String node, Point direction, @Nullable Member member) {}

    JointBalance(Structure structure, StateErrors errors, Interpolation way) {
        this.structure = structure;
        this.errors = errors;
        this.way = way;
        leftOver = new DMatrixRMaj(2 * structure.nodes().size(), 1);
        structure.members().forEach(this::addMember);
        for (Support support : structure.supports()) {
            heldDirections(structure, support.node())
                    .forEach(held -> unknowns.add(new Unknown(support.node(), held, null)));
        }
        sizes = new DMatrixRMaj(unknowns.size(), 1);
        if (!unknowns.isEmpty()) {
            takeUp();
        }
    }

    /** The directions in which the primary system's support holds that node. */
    static List<Point> heldDirections(Structure structure, String node) {
        Support support =
                structure.support(node).orElse(new Support(node, Support.FREE, Support.FREE, Support.FREE, 0));
        boolean x = !isReleased(structure, Quantity.atNode(node, Component.FX));
        boolean y = !isReleased(structure, Quantity.atNode(node, Component.FY));
        List<Point> held = new ArrayList<>();
        if (support.ux() != Support.FREE && support.uy() != Support.FREE) {
            held.addAll(x ? List.of(new Point(1, 0)) : List.of());
            held.addAll(y ? List.of(new Point(0, 1)) : List.of());
        } else if (x && y && support.ux() + support.uy() != Support.FREE) {
            held.add(support.ux() == Support.FREE ? support.xAxis().left() : support.xAxis());
        }
        return held;
    }

    static boolean isReleased(Structure structure, Quantity.Local force) {
        return structure.redundants().stream()
                .anyMatch(redundant -> redundant.released().equals(force));
    }

    /** The error of a reaction or of a section force. */
    double errorOf(Quantity.Local force) {
        if (force instanceof Quantity.AtSection section) {
            Member member = structure.member(section.member());
            Point through = forceIn(member, section.place()).plus(sum(unknown -> member.equals(unknown.member())));
            Point tangent = member.tangentAt(section.place().on(member.length()));
            return section.component() == Component.N ? through.dot(tangent) : -through.dot(tangent.left());
        }
        String node = ((Quantity.AtNode) force).node();
        if (force.component() == Component.M) {
            return isReleased(structure, force) ? 0 : -coupleOn(node);
        }
        Point reaction =
                sum(unknown -> unknown.member() == null && unknown.node().equals(node));
        return force.component() == Component.FX ? reaction.x() : reaction.y();
    }

    /** The size of the force that nothing balances at a node. */
    double leftOverAt(String node) {
        int row = 2 * structure.nodeIndex(node);
        return Math.hypot(leftOver.get(row), leftOver.get(row + 1));
    }

    /** The errors of the end moments at a node, as one counter-clockwise couple on it. */
    double coupleOn(String node) {
        double couple = 0;
        for (Member member : structure.membersAt(node)) {
            MomentErrors moments = errors.moments().get(member.name());
            if (moments != null) {
                couple +=
                        member.from().name().equals(node) ? moments.at(Place.START, way) : -moments.at(Place.END, way);
            }
        }
        return couple;
    }

    private void addMember(Member member) {
        add(leftOver, 0, member.from().name(), forceIn(member, Place.START));
        add(leftOver, 0, member.to().name(), forceIn(member, Place.END).times(-1));
        if (member.axis().isStraight() && askedNormalForce(member).isEmpty() && !isCut(member)) {
            unknowns.add(new Unknown(member.from().name(), member.direction(), member));
        }
    }

    /** As far as the answers tell it. */
    private Point forceIn(Member member, Place place) {
        MomentErrors moments = errors.moments().get(member.name());
        Point across = moments == null ? new Point(0, 0) : moments.forceAt(place, way);
        return member.axis().isStraight()
                ? across.plus(member.direction().times(askedNormalForce(member).orElse(0.0)))
                : across;
    }

    private Optional<Double> askedNormalForce(Member member) {
        return errors.number(Quantity.atSection(member.name(), Component.N, Place.START));
    }

    private boolean isCut(Member member) {
        return Stream.of(End.values()).anyMatch(end -> structure.isReleased(member, end, Component.N))
                || structure.redundants().stream()
                        .anyMatch(redundant -> redundant.released() instanceof Quantity.AtSection cut
                                && cut.component() == Component.N
                                && cut.member().equals(member.name()));
    }

    /** By least squares. The primary system is determinate, so the solution is unique. */
    private void takeUp() {
        DMatrixRMaj effects = new DMatrixRMaj(leftOver.numRows, unknowns.size());
        for (int column = 0; column < unknowns.size(); column++) {
            Unknown unknown = unknowns.get(column);
            add(effects, column, unknown.node(), unknown.direction());
            if (unknown.member() != null) {
                add(
                        effects,
                        column,
                        unknown.member().to().name(),
                        unknown.direction().times(-1));
            }
        }
        CommonOps_DDRM.solve(effects, leftOver, sizes);
        CommonOps_DDRM.changeSign(sizes);
        CommonOps_DDRM.multAdd(effects, sizes, leftOver);
    }

    private Point sum(Predicate<Unknown> which) {
        Point sum = new Point(0, 0);
        for (int i = 0; i < unknowns.size(); i++) {
            if (which.test(unknowns.get(i))) {
                sum = sum.plus(unknowns.get(i).direction().times(sizes.get(i)));
            }
        }
        return sum;
    }

    private void add(DMatrixRMaj matrix, int column, String node, Point force) {
        matrix.add(2 * structure.nodeIndex(node), column, force.x());
        matrix.add(2 * structure.nodeIndex(node) + 1, column, force.y());
    }
}
