package org.hyperstat.topic.continuous;

import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Topic;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The family of continuous beams. */
public final class ContinuousTopic {
    static final Wording WORDS = Wording.of(ContinuousTopic.class);

    private ContinuousTopic() {}

    public static Topic topic() {
        List<Passage> method = List.of(
                passage(
                        "equation",
                        "λ_l l′_l M_{k-1} + (2 μ_l l′_l + 2 μ_r l′_r) M_k + λ_r l′_r M_{k+1} = -6 EI_c δ_{k0}"),
                passage("loads", "6 EI_c δ_{k0} = λ_l l′_l R_l + λ_r l′_r R_r"),
                passage("fixed", "κ = \\frac{λ l′}{6 EI_c δ_{kk} - λ_b l′_b κ_b};  a = \\frac{κ l}{1 + κ}"),
                passage("series", "M = ∓ \\frac{Z_i (Z_{j+1} - Z_j)}{Z_n} R"),
                passage("signs", "V = V_0 + \\frac{M_r - M_l}{l};  \\text{max} M = M_l + \\frac{V_l^2}{2 q}"));
        return new Topic(
                "continuous",
                WORDS.text("title"),
                List.of(Family.of("continuous-beam", WORDS, method, ContinuousLayouts::draw)),
                Map.of("three-moments", ContinuousBeamProblem.class, "equal-spans", EqualSpansProblem.class));
    }

    static Slip slip(String id, Rule result) {
        return new Slip(id, "", WORDS.text("slip." + id), result);
    }

    private static Passage passage(String key, String formula) {
        return Passage.of(
                WORDS.text("method." + key + ".heading"),
                new Block.Paragraph(WORDS.text("method." + key)),
                new Block.Equation(Text.math(formula)));
    }
}
