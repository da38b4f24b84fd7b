package org.hyperstat.solver.stiffness;

import java.util.Map;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/** A motion of the rigid bodies, in which each member follows its nodes as its releases allow. */
final class RigidMotion implements Motion {
    private final Structure structure;
    private final RigidBodies bodies;
    private final SparseRow coordinates;
    private final Map<String, Screw> ofLooseMembers;

    RigidMotion(Structure structure, RigidBodies bodies, SparseRow coordinates, Map<String, Screw> ofLooseMembers) {
        this.structure = structure;
        this.bodies = bodies;
        this.coordinates = coordinates.normalised();
        this.ofLooseMembers = ofLooseMembers;
    }

    @Override
    public Point ofNode(String node) {
        return displacement(node).linear();
    }

    @Override
    public Point onMember(String name, Place place) {
        Centreline line = new Centreline(structure.member(name));
        double position = Math.min(place.distance(), line.length());
        return line.toGlobal(line.station(line.parameter(position)).displacement(movement(name)));
    }

    @Override
    public double rotation(String name, Place place) {
        return movement(name).turn();
    }

    private NodeVector displacement(String node) {
        return bodies.displacement(structure.nodeIndex(node), coordinates);
    }

    private Screw movement(String name) {
        Member member = structure.member(name);
        Centreline line = new Centreline(member);
        Screw start = displacement(member.from().name()).asMovement(line, End.START);
        Screw end = displacement(member.to().name()).asMovement(line, End.END);
        return start.plus(new Releases(structure, member, line).gapAtStart(end.minus(start)))
                .plus(ofLooseMembers.getOrDefault(name, Screw.ZERO));
    }
}
