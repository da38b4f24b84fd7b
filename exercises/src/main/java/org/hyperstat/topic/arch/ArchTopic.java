package org.hyperstat.topic.arch;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Topic;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The topic of arches and rings, with its one family. */
public final class ArchTopic {
    static final Wording WORDS = Wording.of(ArchTopic.class);

    private ArchTopic() {}

    public static Topic topic() {
        List<Passage> method = List.of(
                section(
                        "idea",
                        new Block.Equation(Text.math("EI_c δ_{ik} = ∫ \\frac{EI_c}{EI} \\bar{M}_i M_k \\text{d}s"))),
                section(
                        "integrals",
                        new Block.Paragraph(WORDS.text("integrate.circle", Elementary.formulas())),
                        new Block.Paragraph(WORDS.text("integrate.simpson", SimpsonTable.INTERVALS))),
                section("crown"),
                section("influence", new Block.Equation(Text.math("η_{im} = Σ β_{ik} δ_{km}"))),
                section("signs"));
        return new Topic(
                "arches",
                WORDS.text("ring-arch.title"),
                List.of(Family.withStates("ring-arch", WORDS, method, Arches::draw)),
                Map.of("ring-arch", ArchProblem.class));
    }

    private static Passage section(String name, Block... further) {
        Block opening = new Block.Paragraph(WORDS.text("method." + name));
        return new Passage(
                WORDS.text("method." + name + ".heading"),
                Stream.concat(Stream.of(opening), Stream.of(further)).toList());
    }
}
