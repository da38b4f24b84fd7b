package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.CountingTopic.WORDS;
import static org.hyperstat.topic.counting.CountingTopic.equation;
import static org.hyperstat.topic.counting.CountingTopic.paragraph;

import java.util.List;
import org.hyperstat.exercise.Passage;

/** The short page on each method. */
final class MethodPages {
    private MethodPages() {}

    static List<Passage> degree() {
        return List.of(
                Passage.of(WORDS.text("method.idea"), paragraph("method.degree.idea")),
                whatCounts(),
                Passage.of(
                        WORDS.text("method.formulas"),
                        paragraph("method.degree.frames"),
                        equation("n = 3s + r − (3k + c) = r + 3m − c − 3"),
                        paragraph("method.degree.bodies"),
                        equation("n = r + p − 3b"),
                        paragraph("method.degree.trusses"),
                        equation("n = r + s − 2k"),
                        paragraph("method.degree.external"),
                        equation("n_e = r − (3 + c_e)"),
                        paragraph("method.degree.space")),
                Passage.of(WORDS.text("method.signs"), paragraph("method.degree.signs")));
    }

    static List<Passage> stability(Formula formula) {
        return List.of(
                Passage.of(
                        WORDS.text("method.idea"),
                        paragraph("method.stability.idea" + (formula == Formula.RINGS ? "" : ".nodes")),
                        equation(formula == Formula.RINGS ? "n = r + 3m − c − 3" : "n = 3s + r − (3k + c)"),
                        paragraph("method.degree.trusses"),
                        equation("n = r + s − 2k")),
                whatCounts(),
                Passage.of(
                        WORDS.text("arrangement.heading"),
                        paragraph("method.stability.build"),
                        paragraph("method.stability.faults")),
                Passage.of(WORDS.text("method.signs"), paragraph("method.stability.signs")));
    }

    static List<Passage> kinematic() {
        return List.of(
                Passage.of(WORDS.text("method.idea"), paragraph("method.kinematic.idea")),
                Passage.of(
                        WORDS.text("extensible.heading"),
                        paragraph("method.kinematic.extensible"),
                        equation("n_k = N_{\\text{dof}} − r")),
                Passage.of(
                        WORDS.text("inextensible.heading"),
                        paragraph("method.kinematic.inextensible"),
                        equation("\\bar{n}_k = n_φ + n_u")),
                Passage.of(WORDS.text("method.signs"), paragraph("method.kinematic.signs")));
    }

    private static Passage whatCounts() {
        return Passage.of(
                WORDS.text("method.counts"),
                paragraph("method.counts.supports"),
                paragraph("method.counts.hinges"),
                paragraph("method.counts.rings"));
    }
}
