package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;

/** What acts on a structure in one solve, sorted by node and by member. */
final class LoadCase {
    private final Structure structure;
    private final Joints joints;
    private final NodeVector[] forces;
    private final NodeVector[] movements;
    private final List<List<Load.OnMember>> onMembers;
    private @Nullable Dislocation dislocation;
    private double largestImposed;

    LoadCase(Structure structure, Joints joints) {
        this.structure = structure;
        this.joints = joints;
        forces = new NodeVector[structure.nodes().size()];
        movements = new NodeVector[forces.length];
        Arrays.fill(forces, NodeVector.ZERO);
        Arrays.fill(movements, NodeVector.ZERO);
        onMembers = new ArrayList<>(Collections.nCopies(structure.members().size(), List.of()));
    }

    void add(Load load) {
        if (load instanceof Load.AtNode atNode) {
            addForce(atNode);
        } else if (load instanceof Load.SupportMovement movement) {
            addMovement(movement);
        } else {
            addOnMember((Load.OnMember) load);
        }
    }

    /** Moves a support in global axes, in directions that it holds. */
    void moveSupport(String name, NodeVector movement) {
        int node = structure.nodeIndex(name);
        movements[node] = movements[node].plus(1, movement);
        for (Member member : structure.membersAt(name)) {
            noteImposed(movement.linear().length() + Math.abs(movement.turn()) * member.length());
        }
    }

    void dislocate(Dislocation gap) {
        dislocation = gap;
        noteImposed(gap.size()
                * (gap.force() == Component.M ? structure.member(gap.member()).length() : 1));
    }

    NodeVector force(int node) {
        return forces[node];
    }

    NodeVector supportMovement(int node) {
        return movements[node];
    }

    LoadedMember on(int index) {
        Member member = structure.members().get(index);
        boolean dislocated = dislocation != null && dislocation.member().equals(member.name());
        return new LoadedMember(member, onMembers.get(index), dislocated ? dislocation : null);
    }

    /** The largest single imposed deformation, as a length: against it, a misfit is told from a rounding error. */
    double largestImposed() {
        return largestImposed;
    }

    private void addOnMember(Load.OnMember load) {
        int member = structure.memberIndex(load.member());
        noteStrain(load, structure.members().get(member).length());
        if (onMembers.get(member).isEmpty()) {
            onMembers.set(member, new ArrayList<>(2));
        }
        onMembers.get(member).add(load);
    }

    private void addForce(Load.AtNode load) {
        int node = structure.nodeIndex(load.node());
        if (load.m() != 0 && !joints.turns(node)) {
            throw new StructureException(SolverFaults.text("pin.couple", load.node()));
        }
        forces[node] = forces[node].plus(1, new NodeVector(load.fx(), load.fy(), load.m()));
    }

    private void addMovement(Load.SupportMovement load) {
        Support support = structure
                .support(load.node())
                .filter(held -> (load.ux() == 0 || held.ux() != Support.FREE)
                        && (load.uy() == 0 || held.uy() != Support.FREE)
                        && (load.r() == 0 || held.r() != Support.FREE))
                .orElseThrow(() -> new StructureException(SolverFaults.text("notHeld", load.node())));
        Point x = support.xAxis();
        moveSupport(load.node(), new NodeVector(x.times(load.ux()).plus(x.left().times(load.uy())), load.r()));
    }

    private void noteStrain(Load.OnMember load, double length) {
        if (load instanceof Load.Temperature temperature) {
            noteImposed(temperature.strain() * length);
            noteImposed(temperature.curvature() * length * length);
        } else if (load instanceof Load.Misfit misfit) {
            noteImposed(misfit.excess());
        }
    }

    private void noteImposed(double length) {
        largestImposed = Math.max(largestImposed, Math.abs(length));
    }
}
