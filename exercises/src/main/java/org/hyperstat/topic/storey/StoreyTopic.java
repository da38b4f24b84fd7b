package org.hyperstat.topic.storey;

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

/** The family of storey frames. */
public final class StoreyTopic {
    static final Wording WORDS = Wording.of(StoreyTopic.class);

    private StoreyTopic() {}

    public static Topic topic() {
        List<Passage> method = List.of(
                page("signs"),
                page("moments", "M_{JK} = M_{JK}^0 + k (4 φ_J + 2 φ_K − 6 ψ)", "M_{JK} = M_{JK}^0 + k (3 φ_J − 3 ψ)"),
                page("groups", "μ_J = \\frac{φ_J − φ_{J′}}{2}", "ρ_J = \\frac{φ_J + φ_{J′}}{2}"),
                page("equations", "Σ M_{JK} = 0", "−Σ (M_{JK} + M_{KJ}) + Q h = 0"),
                page("special"));
        return new Topic(
                "storey-frames",
                WORDS.text("title"),
                List.of(Family.of("storey-frame", WORDS, method, StoreyLayouts::draw)),
                Map.of("slope-deflection", StoreyProblem.class));
    }

    static Slip slip(String id, Rule result) {
        return new Slip(id, "", WORDS.text("slip." + id), result);
    }

    private static Passage page(String key, String... formulas) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("method." + key))));
        Stream.of(formulas).forEach(formula -> blocks.add(new Block.Equation(Text.math(formula))));
        return new Passage(WORDS.text("method." + key + ".heading"), blocks);
    }
}
