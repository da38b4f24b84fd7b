package org.hyperstat.topic.betaline;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Reference;

/**
 * A continuous beam or a single-storey frame whose β_nn line is wanted. Girders run to the right and posts upward, and
 * the loads are uniform over whole girders.
 *
 * @param moment X_n: the moment at a girder's end; over a beam's support, at the end of the span before it
 * @param girder where the influence ordinate is asked
 * @param position the ordinate's distance from that girder's start
 * @param other a second system, of which only the number of free unknowns is asked
 */
public record BetaLineProblem(
        Structure structure,
        Reference reference,
        Quantity.AtSection moment,
        String girder,
        double position,
        OtherSystem other)
        implements Problem {
    @Override
    public Exercise pose() {
        return new BetaLineExercise(this).exercise();
    }
}
