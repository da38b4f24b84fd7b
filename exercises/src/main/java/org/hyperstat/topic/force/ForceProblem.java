package org.hyperstat.topic.force;

import java.util.List;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * A structure to be solved by the force method. Its redundants are the model choice.
 *
 * @param results reactions, section forces, displacements or extremes along a member
 * @param diagrams which of M, V and N the student draws
 */
public record ForceProblem(Structure structure, Reference reference, List<Quantity> results, List<Component> diagrams)
        implements Problem {
    public ForceProblem {
        results = List.copyOf(results);
        diagrams = List.copyOf(diagrams);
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
        return Misreadings.offered(
                structure, given -> ForceExercise.of(new ForceProblem(given, reference, results, diagrams), depth));
    }

    @Override
    public Outline outline() {
        return ForceOutline.STEPS;
    }
}
