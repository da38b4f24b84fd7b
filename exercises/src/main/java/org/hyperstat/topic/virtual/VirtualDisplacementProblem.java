package org.hyperstat.topic.virtual;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.misreading.Misreadings;

/**
 * One force of a statically determinate structure, to be found by releasing it and displacing the mechanism. Loaded
 * members must be straight, and a bar that is cut carries no load.
 *
 * @param force a reaction or a section force
 * @param withPole whether the student first constructs the pole that lies at no node
 */
public record VirtualDisplacementProblem(Structure structure, Quantity.Local force, boolean withPole)
        implements Problem {
    @Override
    public Exercise pose() {
        return Misreadings.offered(
                structure,
                given -> new VirtualExercise(new VirtualDisplacementProblem(given, force, withPole)).exercise());
    }
}
