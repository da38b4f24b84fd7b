package org.hyperstat.solver.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.response.SpaceMotion;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.space.Freedom;
import org.hyperstat.structure.space.SpaceMember;
import org.hyperstat.structure.space.SpaceNode;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.SpaceSupport;
import org.hyperstat.structure.space.Vector;

/**
 * Numbers the movements of the nodes and members as rigid bodies. Rotations are multiplied by a typical length, so that
 * the unit of length has no say in a rank.
 */
final class Bodies {
    private static final List<Vector> GLOBAL = List.of(Vector.X, Vector.Y, Vector.Z);

    private final Map<String, Body> nodes = new HashMap<>();
    private final Map<String, Body> members = new HashMap<>();
    private final Map<String, SpaceMember> memberNamed = new HashMap<>();
    private final double scale;
    private int size;

    /** From its first column on, it has one for each axis that it moves along and then for each that it turns about. */
    private record Body(int first, Vector centre, List<Vector> along, List<Vector> about) {}

    Bodies(SpaceStructure structure) {
        scale = structure.members().stream()
                .mapToDouble(SpaceMember::length)
                .average()
                .orElseThrow();
        Map<String, List<Vector>> axes = rotationAxes(structure);
        for (SpaceNode node : structure.nodes()) {
            nodes.put(node.name(), body(node.at(), GLOBAL, axes.getOrDefault(node.name(), List.of())));
        }
        for (SpaceMember member : structure.members()) {
            List<Vector> own = List.of(member.axis(Freedom.UX), member.axis(Freedom.UY), member.axis(Freedom.UZ));
            // A member that can spin between its joints, as every bar can, does not count as a mechanism for that.
            boolean spins = structure.isReleased(member, End.START, Freedom.RX)
                    && structure.isReleased(member, End.END, Freedom.RX);
            members.put(member.name(), body(member.from().at(), own, spins ? own.subList(1, 3) : own));
            memberNamed.put(member.name(), member);
        }
    }

    int size() {
        return size;
    }

    /** The movement of a member's end against its node. */
    SparseRow connection(SpaceMember member, End end, Freedom freedom) {
        SpaceNode node = member.node(end);
        SparseRow.Builder row = SparseRow.builder();
        add(row, Names.find(members, "member", member.name()), node.at(), member.axis(freedom), freedom.isRotation());
        add(
                row,
                Names.find(nodes, "node", node.name()),
                node.at(),
                member.axis(freedom).times(-1),
                freedom.isRotation());
        return row.build().normalised();
    }

    SparseRow restraint(String node, Freedom freedom) {
        Body body = Names.find(nodes, "node", node);
        SparseRow.Builder row = SparseRow.builder();
        add(row, body, body.centre(), freedom.axis(), freedom.isRotation());
        return row.build();
    }

    SpaceMotion motion(SparseRow nullVector) {
        SparseRow movements = nullVector.normalised();
        return new SpaceMotion() {
            @Override
            public Vector ofNode(String node) {
                Body body = Names.find(nodes, "node", node);
                return displacement(body, body.centre(), movements);
            }

            @Override
            public Vector ofEnd(String member, End end) {
                Vector point =
                        Names.find(memberNamed, "member", member).node(end).at();
                return displacement(Names.find(members, "member", member), point, movements);
            }

            @Override
            public boolean moves(String member) {
                Body body = Names.find(members, "member", member);
                return translation(body, movements).length()
                                + rotation(body, movements).length()
                        > Elimination.TOLERANCE;
            }
        };
    }

    /** A node turns only about the axes to which something ties it; a ball joint has no rotation of its own. */
    private static Map<String, List<Vector>> rotationAxes(SpaceStructure structure) {
        Map<String, List<Vector>> axes = new HashMap<>();
        for (Freedom rotation : List.of(Freedom.RX, Freedom.RY, Freedom.RZ)) {
            for (SpaceMember member : structure.members()) {
                for (End end : End.values()) {
                    if (!structure.isReleased(member, end, rotation)) {
                        extend(
                                axes.computeIfAbsent(member.node(end).name(), node -> new ArrayList<>()),
                                member.axis(rotation));
                    }
                }
            }
            for (SpaceSupport support : structure.supports()) {
                if (support.held().contains(rotation)) {
                    extend(axes.computeIfAbsent(support.node(), node -> new ArrayList<>()), rotation.axis());
                }
            }
        }
        return axes;
    }

    /** One step of Gram and Schmidt's orthogonalisation. */
    private static void extend(List<Vector> basis, Vector axis) {
        Vector rest = axis;
        for (Vector known : basis) {
            rest = rest.minus(known.times(known.dot(rest)));
        }
        if (basis.size() < 3 && rest.length() > Elimination.TOLERANCE) {
            basis.add(rest.unit());
        }
    }

    private Body body(Vector centre, List<Vector> along, List<Vector> about) {
        Body body = new Body(size, centre, along, about);
        size += along.size() + about.size();
        return body;
    }

    /** Adds the body's rotation about the axis, or the displacement of that point of it along the axis. */
    private void add(SparseRow.Builder row, Body body, Vector point, Vector axis, boolean rotation) {
        Vector turning =
                rotation ? axis : point.minus(body.centre()).cross(axis).times(1 / scale);
        int column = body.first();
        for (Vector along : body.along()) {
            row.add(column++, rotation ? 0 : withoutNoise(along.dot(axis)));
        }
        for (Vector about : body.about()) {
            row.add(column++, withoutNoise(about.dot(turning)));
        }
    }

    /** Keeps the rows sparse: perpendicular axes rarely give an exact zero. */
    private static double withoutNoise(double cosine) {
        return Math.abs(cosine) < 1e-14 ? 0 : cosine;
    }

    private Vector displacement(Body body, Vector point, SparseRow movements) {
        Vector arm = point.minus(body.centre()).times(1 / scale);
        return translation(body, movements).plus(rotation(body, movements).cross(arm));
    }

    private static Vector translation(Body body, SparseRow movements) {
        return sum(body.along(), body.first(), movements);
    }

    private static Vector rotation(Body body, SparseRow movements) {
        return sum(body.about(), body.first() + body.along().size(), movements);
    }

    private static Vector sum(List<Vector> axes, int first, SparseRow movements) {
        Vector sum = Vector.ZERO;
        for (int i = 0; i < axes.size(); i++) {
            sum = sum.plus(axes.get(i).times(movements.get(first + i)));
        }
        return sum;
    }
}
