package org.hyperstat.topic.force;

import java.util.function.UnaryOperator;
import org.hyperstat.exercise.Slip;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;

/** A slip that consists in solving another structure than the right one, such as one whose load was not halved. */
public record Misreading(String id, Text hint, UnaryOperator<Structure> misread) {
    public Slip slip(double value) {
        return Slip.of(id, "", hint, value);
    }
}
