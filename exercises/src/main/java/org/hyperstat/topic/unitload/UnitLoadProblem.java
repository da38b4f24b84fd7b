package org.hyperstat.topic.unitload;

import java.util.List;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.misreading.Convention;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;
import org.jspecify.annotations.Nullable;

/**
 * A displacement to be found with a unit load. If the structure is indeterminate, its forces are given, and the unit
 * load acts on the primary system that its redundants leave: the reduction theorem.
 *
 * @param relativeTo for the kink at a hinge, where {@code sought} is the rotation just before it: the one just after it
 */
public record UnitLoadProblem(
        Structure structure, Reference reference, Quantity.Local sought, Quantity.@Nullable Local relativeTo)
        implements Problem {
    /** The virtual load, the result and the terms of the work equation, and then each state if all of it fits. */
    private static final Outline OUTLINE = Outline.of("displacement", "work", "virtual_load", "work_.*")
            .thenAllOrNone("virtual_.*")
            .thenAllOrNone("real_.*")
            .withDrawingsOf("virtual_.*");

    public UnitLoadProblem {
        if (!sought.component().isDisplacement()) {
            throw new StructureException(MethodFaults.text("unitLoad.sought", sought));
        }
    }

    @Override
    public Exercise pose() {
        return pose(Depth.STEPS);
    }

    @Override
    public Exercise poseInFull() {
        return pose(Depth.FULL);
    }

    private Exercise pose(Depth depth) {
        Exercise offered = Misreadings.offered(
                structure,
                given -> new UnitLoadExercise(new UnitLoadProblem(given, reference, sought, relativeTo), depth)
                        .exercise());
        return Misreadings.alsoBy(
                offered, Convention.trueValues(step -> step.id().startsWith("work") ? reference.stiffness() : 1));
    }

    @Override
    public Outline outline() {
        return isReduced() ? OUTLINE.withInstructionOf("virtual_.*") : OUTLINE;
    }

    /** The structure under the virtual load alone. */
    Structure virtual() {
        return structure.withLoads(
                relativeTo == null
                        ? List.of(WorkEquation.unitLoad(structure, sought))
                        : List.of(
                                WorkEquation.unitLoad(structure, sought),
                                WorkEquation.unitLoad(structure, relativeTo).times(-1)));
    }

    boolean isReduced() {
        return !structure.redundants().isEmpty();
    }
}
