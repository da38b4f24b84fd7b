package org.hyperstat.topic.unitload;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Problem;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.work.WorkIntegral;

/** The family {@code unit-load}. */
public final class UnitLoadFamily implements Family {
    private static final Wording WORDS = UnitLoadExercise.WORDS;

    @Override
    public String id() {
        return "unit-load";
    }

    @Override
    public List<Depth> depths() {
        return List.of(Depth.values());
    }

    @Override
    public Text title() {
        return WORDS.text("title");
    }

    @Override
    public Text summary() {
        return WORDS.text("summary");
    }

    @Override
    public List<Passage> method() {
        Reference bending = Reference.ofBending(1);
        Map<Boolean, List<WorkTerm.Kind>> kinds =
                Stream.of(WorkTerm.Kind.values()).collect(Collectors.partitioningBy(WorkIntegral::isImposed));
        return List.of(
                Passage.of(
                        WORDS.text("method.idea.heading"),
                        paragraph("method.idea"),
                        new Block.Equation(Text.math(
                                "EI_c δ = #1",
                                WorkIntegral.formula(bending, kinds.getOrDefault(false, List.of()), "", ""))),
                        paragraph("method.imposed"),
                        new Block.Equation(WorkIntegral.formula(bending, kinds.getOrDefault(true, List.of()), "", ""))),
                Passage.of(WORDS.text("method.reduction.heading"), paragraph("method.reduction")),
                Passage.of(WORDS.text("method.signs.heading"), paragraph("method.signs")));
    }

    @Override
    public Problem draw(int level, Dice dice) {
        return Displacements.draw(level, dice);
    }

    private static Block paragraph(String key) {
        return new Block.Paragraph(WORDS.text(key));
    }
}
