package org.hyperstat.topic.pulsating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Topic;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The family {@code pulsating-bar}. */
public final class PulsatingTopic {
    static final Wording WORDS = Wording.of(PulsatingTopic.class);

    private PulsatingTopic() {}

    public static Topic topic() {
        List<Passage> method = List.of(
                passage(
                        "modes",
                        "P_E = \\frac{π^2 EI}{l^2}",
                        "ω_k = \\frac{k π}{l} \\sqrt{(k^2 P_E - P_0)/μ}",
                        "ε_k = \\frac{P_1}{k^2 P_E - P_0}"),
                passage(
                        "lever",
                        "m_k = \\frac{4 q l^2}{k^3 π^3}",
                        "η_k = \\frac{k^2 P_E f_k + m_k + 4 P_0 e/(k π)}{k^2 P_E - P_0}",
                        "h_k = η_k + \\frac{4 e}{k π}"),
                passage(
                        "amplitude",
                        "A = \\frac{ε_k}{|1 - r^2|}",
                        "A_{\\text{max}} = \\frac{π ε_k}{ϑ}",
                        "σ = \\frac{k^2 P_E z}{W}"),
                passage(
                        "refined",
                        "u^3 + u = λ = \\frac{π ε_k^2}{2 ϑ}",
                        "A_{\\text{max}} = \\frac{π ε_k}{ϑ} · \\frac{\\sqrt{1 + u^2}}{1 - u^4}",
                        "A′_{\\text{max}} = \\frac{4 ε_k}{3} + \\frac{2 π ε_k^2}{3 ϑ}"),
                passage("growth", "ε_0 = \\frac{2 ϑ}{π}"),
                passage("signs"));
        return new Topic(
                "vibration",
                WORDS.text("title"),
                List.of(Family.of("pulsating-bar", WORDS, method, Bars::draw)),
                Map.of("pulsating-bar", PulsatingProblem.class));
    }

    private static Passage passage(String name, String... formulas) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("method." + name))));
        Stream.of(formulas).forEach(formula -> blocks.add(new Block.Equation(Text.math(formula))));
        return new Passage(WORDS.text("method." + name + ".heading"), blocks);
    }
}
