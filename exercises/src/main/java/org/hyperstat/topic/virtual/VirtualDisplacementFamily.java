package org.hyperstat.topic.virtual;

import static org.hyperstat.topic.virtual.VirtualWorkTopic.WORDS;

import java.util.List;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Layout;

/** The family {@code virtual-displacement}. */
record VirtualDisplacementFamily(int revision) implements Family {
    /** Three numbers and the force. One or two invented numbers would pass for slips, and the force would follow from them. */
    private static final int FEWEST_NUMBERS = 4;

    @Override
    public String id() {
        return "virtual-displacement";
    }

    @Override
    public Text title() {
        return WORDS.text("family.title");
    }

    @Override
    public Text summary() {
        return WORDS.text("family.summary");
    }

    @Override
    public List<Passage> method() {
        return List.of(
                Passage.of(
                        WORDS.text("method.idea.heading"),
                        paragraph("idea"),
                        new Block.Equation(Text.math("X · 1 + Σ F_i δ_i + Σ M_i ψ_i = 0"))),
                Passage.of(
                        WORDS.text("method.steps.heading"),
                        paragraph("release"),
                        paragraph("poles"),
                        paragraph("levers"),
                        paragraph("work")),
                Passage.of(WORDS.text("method.signs.heading"), paragraph("signs")));
    }

    @Override
    public Problem draw(int level, Dice dice) {
        Layout layout = new DeterminateLayouts(dice).draw(level);
        Structure bare = layout.builder().build();
        Mechanism mechanism = new Mechanism(bare, dice.pick(layout.preferred()));
        List<Load> loads = new Loads(mechanism, level, dice).draw();
        return new VirtualDisplacementProblem(bare.withLoads(loads), mechanism.force(), level == 3);
    }

    /** Revision b takes only problems with enough numbers that are not zero. */
    @Override
    public boolean accepts(Exercise exercise) {
        long numbers = NumberStep.among(exercise.steps()).stream()
                .filter(step -> step.key() != 0)
                .count();
        return Family.super.accepts(exercise) && (revision == 1 || numbers >= FEWEST_NUMBERS);
    }

    private static Block paragraph(String key) {
        return new Block.Paragraph(WORDS.text("method." + key));
    }
}
