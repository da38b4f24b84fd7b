package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Topic;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The family of β_nn lines. */
public final class BetaLineTopic {
    static final Wording WORDS = Wording.of(BetaLineTopic.class);

    /** At a crossing, with the spans a before it and b after it: for each of its girders, and for both together. */
    static final List<String> GRILLAGE_EQUATIONS = List.of(
            "a′ η_l + 2 (a′ + b′) η + b′ η_r + 6 (\\frac{w_l − w}{a} + \\frac{w_r − w}{b}) = 0",
            "Σ (\\frac{η_l − η}{a} + \\frac{η_r − η}{b}) = 0");

    private BetaLineTopic() {}

    public static Topic topic() {
        List<Passage> method = List.of(
                page("idea", "X_n = Σ β_{nk} δ_{k0} = ∫ M_0 η \\frac{I_c}{I} \\text{d}s"),
                page("rotations", "6 φ_l = 6 ψ − l′ (2 η_l + η_r)", "6 φ_r = 6 ψ + l′ (η_l + 2 η_r)"),
                page("elimination"),
                page("grillage", GRILLAGE_EQUATIONS.toArray(String[]::new)),
                page(
                        "checks",
                        "∫ \\bar{M}_k η \\frac{I_c}{I} \\text{d}s = 0",
                        "∫ \\bar{M}_n η \\frac{I_c}{I} \\text{d}s = −1"),
                page(
                        "influence",
                        InfluenceSteps.ALPHA,
                        InfluenceSteps.BETA,
                        InfluenceSteps.ORDINATE + InfluenceSteps.CHORD));
        return new Topic(
                "beta-lines",
                WORDS.text("title"),
                List.of(Family.of("beta-line", WORDS, method, BetaLineLayouts::draw)),
                Map.of("beta-line", BetaLineProblem.class));
    }

    static Slip slip(String id, Rule result) {
        return new Slip(id, "", WORDS.text("slip." + id), result);
    }

    private static Passage page(String key, String... formulas) {
        Stream<Block> equations = Stream.of(formulas).map(formula -> new Block.Equation(Text.math(formula)));
        return new Passage(
                WORDS.text("method." + key + ".heading"),
                Stream.concat(Stream.of(new Block.Paragraph(WORDS.text("method." + key))), equations)
                        .toList());
    }
}
