package org.hyperstat.topic.influence;

import java.util.ArrayList;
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

/** The families of influence lines and envelopes. */
public final class InfluenceTopic {
    static final Wording WORDS = Wording.of(InfluenceTopic.class);

    private InfluenceTopic() {}

    public static Topic topic() {
        Passage shape = passage("shape");
        Passage ordinates = passage(
                "ordinates",
                "l′_l m_{k-1} + 6 EI_c δ_{kk} m_k + l′_r m_{k+1} = -6 c_k",
                "η = η_0 + \\frac{l l′}{6} (m_l ω′ + m_r ω)");
        Passage signs = Passage.of(
                WORDS.text("method.signs.heading"),
                new Block.Paragraph(Text.of(WORDS.text("signs"), WORDS.text("line.signs"))));
        List<Passage> lines = List.of(shape, ordinates, passage("evaluating", "Z = Σ F η + Σ q A"), signs);
        List<Passage> envelopes = List.of(
                shape,
                passage("patterns"),
                passage("cases", "M_k = \\frac{g}{p} Σ M_k^i + Σ M_k^j"),
                passage("axles"),
                ordinates,
                signs);
        return new Topic(
                "influence",
                WORDS.text("title"),
                List.of(
                        Family.of("influence-line", WORDS, lines, InfluenceLayouts::draw),
                        Family.of("envelope", WORDS, envelopes, EnvelopeLayouts::draw)),
                Map.of("influence-line", InfluenceProblem.class, "envelope", EnvelopeProblem.class));
    }

    static Slip slip(String id, Rule result) {
        return new Slip(id, "", WORDS.text("slip." + id), result);
    }

    private static Passage passage(String key, String... formulas) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("method." + key))));
        Stream.of(formulas).forEach(formula -> blocks.add(new Block.Equation(Text.math(formula))));
        return new Passage(WORDS.text("method." + key + ".heading"), blocks);
    }
}
