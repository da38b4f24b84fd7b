package org.hyperstat.topic.influence;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * A continuous beam with one dead load throughout and a live load that may stand anywhere on it.
 *
 * @param extremes at single points; if the live load has two axles, all are asked without them, and then the last with
 *     them
 * @param spans those whose largest moment is asked
 */
record EnvelopeProblem(Structure structure, List<Quantity> extremes, List<String> spans) implements Problem {
    /** The extremes with their load patterns, the ordinates under the axles, and then the load cases. */
    private static final Outline OUTLINE =
            Outline.of("with_axles", "extreme_.*", "eta_.*", "case_.*").thenAllOrNone("delta_.*");

    EnvelopeProblem {
        extremes = List.copyOf(extremes);
        spans = List.copyOf(spans);
    }

    @Override
    public Exercise pose() {
        return Misreadings.offered(structure, this::on);
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    private static boolean hasOneDeadLoad(Structure given) {
        return given.loads().stream().allMatch(Load.Line.class::isInstance)
                && given.loads().stream()
                                .map(load -> ((Load.Line) load).atFrom())
                                .distinct()
                                .count()
                        <= 1;
    }

    private Exercise on(Structure given) {
        if (!hasOneDeadLoad(given)) {
            throw new StructureException(MethodFaults.text("envelope.dead"), "loads");
        }
        List<Quantity> asked = new ArrayList<>(extremes);
        spans.forEach(span -> asked.add(new Quantity.AlongMember(Quantity.Bound.MAX, span, Component.M)));
        return new EnvelopeExercise(new ContinuousBeam(given, Reference.of(structure)), asked).pose();
    }
}
