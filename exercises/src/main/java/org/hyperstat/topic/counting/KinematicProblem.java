package org.hyperstat.topic.counting;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Structure;

/**
 * A plane structure whose unknown joint displacements are to be counted. Curved members, springs and sliding joints are a
 * flaw: with them the members' lengths no longer tell how the nodes can move.
 */
public record KinematicProblem(Structure structure) implements Problem {
    @Override
    public Exercise pose() {
        return new KinematicExercise(structure).exercise();
    }
}
