package org.hyperstat.topic.symmetry;

import java.util.List;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * A symmetric structure to be solved in its half systems, or with two axes in its quarters.
 *
 * @param results reactions, section forces, displacements or extremes along a member, of the whole structure
 */
public record SymmetryFrameProblem(
        Structure structure, Reference reference, boolean twoAxes, List<? extends Quantity> results)
        implements Problem {
    /** The results and the parts that they are put together from. Where there is room, each part's primary system and first redundant. */
    private static final Outline OUTLINE = Outline.EMPTY
            .then(4, SymmetryFrameProblem::isResult)
            .then("[sa]{1,2}_(?!redundants|state_|delta_|X_\\d).*")
            .thenAllOrNone("[sa]{1,2}_(redundants|X_1)")
            .then(Outline.BOXES, SymmetryFrameProblem::isResult)
            .withDrawingsOf("[sa]{1,2}_state_\\d");

    public SymmetryFrameProblem {
        results = List.copyOf(results);
    }

    @Override
    public Exercise pose() {
        return pose(Depth.STEPS);
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    /** The steps of a part system name it as their structure. */
    private static boolean isResult(Step step) {
        return step.asNumber()
                .map(NumberStep::source)
                .filter(source -> source.structure() == null)
                .isPresent();
    }

    @Override
    public Exercise poseInFull() {
        return pose(Depth.FULL);
    }

    private Exercise pose(Depth depth) {
        return Misreadings.offered(
                structure, given -> new SymmetryFrameProblem(given, reference, twoAxes, results).exercise(depth));
    }

    private Exercise exercise(Depth depth) {
        List<SolvedPart> parts = PartSystem.of(structure, twoAxes).stream()
                .map(part -> SolvedPart.of(part, reference, depth))
                .toList();
        if (parts.isEmpty()) {
            throw new StructureException(MethodFaults.text("symmetry.load"), "loads");
        }
        SymmetryFrameExercise model =
                new SymmetryFrameExercise(this, ForceMethod.solve(structure).result(), parts);
        model.requirePartsToAddUp();
        return model.exercise().withFlaws(model.flaws());
    }
}
