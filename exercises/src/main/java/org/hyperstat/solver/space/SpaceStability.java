package org.hyperstat.solver.space;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.SpaceMotion;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.End;
import org.hyperstat.structure.space.Freedom;
import org.hyperstat.structure.space.SpaceMember;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.SpaceSupport;

/**
 * Counts a structure in space by rank. Members and nodes are rigid bodies, and every connection between them and every
 * reaction is one condition on their movements: a dependent condition is a state of self-stress, and a movement that
 * meets all of them is a mechanism.
 */
public final class SpaceStability {
    private final Bodies bodies;
    private final int conditions;
    private final Elimination elimination;

    private SpaceStability(SpaceStructure structure) {
        bodies = new Bodies(structure);
        List<SparseRow> rows = new ArrayList<>();
        for (SpaceMember member : structure.members()) {
            for (End end : End.values()) {
                for (Freedom freedom : Freedom.values()) {
                    if (!structure.isReleased(member, end, freedom)) {
                        rows.add(bodies.connection(member, end, freedom));
                    }
                }
            }
        }
        for (SpaceSupport support : structure.supports()) {
            support.held().stream().sorted().forEach(freedom -> rows.add(bodies.restraint(support.node(), freedom)));
        }
        conditions = rows.size();
        elimination = Elimination.of(bodies.size(), rows);
    }

    public static SpaceStability of(SpaceStructure structure) {
        return new SpaceStability(structure);
    }

    public int count() {
        return conditions - bodies.size();
    }

    public int degree() {
        return conditions - elimination.rank();
    }

    public int mechanisms() {
        return bodies.size() - elimination.rank();
    }

    public int value(Quantity.Count quantity) {
        return switch (quantity) {
            case COUNT -> count();
            case DEGREE -> degree();
            case MECHANISMS -> mechanisms();
        };
    }

    /** One of the independent motions, counted from 0 and below {@link #mechanisms()}. */
    public SpaceMotion motion(int index) {
        return bodies.motion(elimination.nullVector(elimination.freeColumns().get(index)));
    }
}
