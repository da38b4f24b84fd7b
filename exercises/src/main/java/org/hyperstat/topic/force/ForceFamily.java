package org.hyperstat.topic.force;

import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Problem;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.work.WorkIntegral;

/** A family of the force method: they differ in their layouts alone. */
record ForceFamily(String id, BiFunction<Integer, Dice, ForceProblem> layouts) implements Family {
    private static final Wording WORDS = ForceFields.WORDS;

    @Override
    public Text title() {
        return WORDS.text(id + ".title");
    }

    @Override
    public Text summary() {
        return WORDS.text(id + ".summary");
    }

    @Override
    public List<Passage> method() {
        Reference bending = Reference.ofBending(1);
        return List.of(
                Passage.of(
                        WORDS.text("method.idea.heading"),
                        paragraph("method.idea"),
                        new Block.Equation(Text.math("δ_{i0} + Σ δ_{ik} X_k = 0"))),
                Passage.of(
                        WORDS.text("method.steps.heading"),
                        paragraph("method.choose"),
                        paragraph("method.states"),
                        paragraph("method.deltas"),
                        new Block.Equation(Text.math(
                                "EI_c δ_{ik} = #1",
                                WorkIntegral.formula(
                                        bending,
                                        EnumSet.of(WorkTerm.Kind.BENDING, WorkTerm.Kind.AXIAL, WorkTerm.Kind.SPRING),
                                        "i",
                                        "k"))),
                        paragraph("method.imposed"),
                        new Block.Equation(WorkIntegral.formula(
                                bending,
                                Stream.of(WorkTerm.Kind.values())
                                        .filter(WorkIntegral::isImposed)
                                        .toList(),
                                "i",
                                "")),
                        paragraph("method.superpose"),
                        new Block.Equation(Text.math("M = M_0 + Σ \\bar{M}_i X_i"))),
                Passage.of(WORDS.text("method.signs.heading"), paragraph("method.signs")));
    }

    @Override
    public Problem draw(int level, Dice dice) {
        return layouts.apply(level, dice);
    }

    private static Block paragraph(String key) {
        return new Block.Paragraph(WORDS.text(key));
    }
}
