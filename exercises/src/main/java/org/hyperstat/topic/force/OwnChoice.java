package org.hyperstat.topic.force;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Symbols;

/**
 * Judges the primary system that a student chose, and has the exercise worked for it.
 *
 * @param reposed gives nothing for a choice that leaves no determinate system
 */
record OwnChoice(ForceFields model, Function<List<Redundant>, Optional<Exercise>> reposed)
        implements RedundantsStep.Releases {
    private static final Wording WORDS = ForceFields.WORDS;

    @Override
    public List<RedundantsStep.Candidate> candidates() {
        return Candidates.of(structure()).stream()
                .map(released -> new RedundantsStep.Candidate(released, Symbols.label(structure(), released)))
                .toList();
    }

    @Override
    public Drawing picker() {
        return unloaded().pickable(Candidates.of(structure()));
    }

    @Override
    public RedundantsStep.Choice examine(List<Redundant> choice) {
        return reposed.apply(choice)
                .<RedundantsStep.Choice>map(RedundantsStep.Valid::new)
                .orElseGet(() -> explain(choice));
    }

    private RedundantsStep.Invalid explain(List<Redundant> choice) {
        PrimarySystem left = PrimarySystem.of(structure(), choice);
        if (left instanceof PrimarySystem.Movable movable) {
            Drawing motion = DisplacedDrawing.motion(
                            structure(), movable.motions().get(0))
                    .over(unloaded().released(choice));
            return new RedundantsStep.Invalid("mechanism", WORDS.text("invalid.mechanism"), motion);
        }
        if (left instanceof PrimarySystem.Impossible impossible) {
            Text released = Symbols.label(structure(), impossible.redundant().released());
            return new RedundantsStep.Invalid(
                    "releases-nothing", WORDS.text("invalid." + impossible.reason(), released), null);
        }
        return new RedundantsStep.Invalid("still-indeterminate", WORDS.text("invalid.indeterminate"), null);
    }

    @Override
    public List<Part> form(List<Redundant> choice) {
        // Without its redundants, so that no drawing of the form can show the model choice.
        return model.forChoice(structure().withRedundants(List.of()), choice)
                .blank(model.choice().size());
    }

    private SystemDrawing unloaded() {
        return SystemDrawing.of(structure()).bare().with(SystemDrawing.Part.NODE_NAMES);
    }

    private Structure structure() {
        return model.structure();
    }
}
