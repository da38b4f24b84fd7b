package org.hyperstat.topic.force;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Topic;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.work.WorkIntegral;

/** The families of the force method. They differ in their layouts alone. */
public final class ForceTopic {
    private static final Wording WORDS = ForceFields.WORDS;

    private ForceTopic() {}

    public static Topic topic() {
        List<Passage> method = method();
        return new Topic(
                "force-method",
                WORDS.text("title"),
                List.of(
                        Family.withStates("force-beam", WORDS, method, Beams::draw),
                                Family.withStates("force-frame", WORDS, method, Frames::draw),
                        Family.withStates("force-truss", WORDS, method, Trusses::draw),
                                Family.withStates("force-imposed", WORDS, method, Imposed::draw)),
                Map.of("force-method", ForceProblem.class));
    }

    private static List<Passage> method() {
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

    private static Block paragraph(String key) {
        return new Block.Paragraph(WORDS.text(key));
    }
}
