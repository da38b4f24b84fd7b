package org.hyperstat.topic.counting;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.Topic;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The families that count. */
public final class CountingTopic {
    static final Wording WORDS = Wording.of(CountingTopic.class);

    private CountingTopic() {}

    public static Topic topic() {
        return new Topic(
                "counting",
                WORDS.text("title"),
                List.of(
                        new CountingFamily("degree-count", 1, DegreeLayouts::draw, MethodPages::degree),
                        new CountingFamily("degree-count", 2, VariedLayouts::degree, MethodPages::degree),
                        new CountingFamily(
                                "stability", 1, StabilityLayouts::draw, () -> MethodPages.stability(Formula.RINGS)),
                        new CountingFamily(
                                "stability", 2, VariedLayouts::stability, () -> MethodPages.stability(Formula.NODES)),
                        new CountingFamily("kinematic-degree", 1, KinematicLayouts::draw, MethodPages::kinematic),
                        new CountingFamily("kinematic-degree", 2, VariedLayouts::kinematic, MethodPages::kinematic)),
                Map.of(
                        "degree-count",
                        DegreeProblem.class,
                        "degree-by-nodes",
                        DegreeByNodesProblem.class,
                        "stability",
                        StabilityProblem.class,
                        "stability-by-nodes",
                        StabilityByNodesProblem.class,
                        "kinematic-degree",
                        KinematicProblem.class));
    }

    static Block paragraph(String key, Object... arguments) {
        return new Block.Paragraph(WORDS.text(key, arguments));
    }

    static Block equation(String formula, Object... arguments) {
        return new Block.Equation(Text.math(formula, arguments));
    }

    /** The structure's own title, or else that of the method. */
    static Text title(StructuralModel structure, String family) {
        return structure.title().isEmpty() ? WORDS.text(family + ".title") : Text.literal(structure.title());
    }

    /** Holds a count against what another method gives. */
    static void confirm(String what, int counted, double otherwise) {
        if (counted != otherwise) {
            throw new IllegalStateException(what + " is counted as " + counted + ", but is also " + otherwise);
        }
    }

    private record CountingFamily(
            String id, int revision, BiFunction<Integer, Dice, Problem> layouts, Supplier<List<Passage>> page)
            implements Family {
        @Override
        public Text title() {
            return WORDS.text(id + ".title");
        }

        @Override
        public Text summary() {
            return WORDS.text(id + ".summary" + (revision == 1 ? "" : "." + revision));
        }

        @Override
        public List<Passage> method() {
            return page.get();
        }

        @Override
        public Problem draw(int level, Dice dice) {
            return layouts.apply(level, dice);
        }
    }
}
