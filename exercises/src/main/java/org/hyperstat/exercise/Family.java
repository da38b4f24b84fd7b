package org.hyperstat.exercise;

import java.util.List;
import java.util.function.BiFunction;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** Layouts and ranges from which problems of one kind are drawn. */
public interface Family {
    /** First week of the topic, homework, exam. */
    List<Integer> LEVELS = List.of(1, 2, 3);

    /** A family whose title and summary are the messages {@code id.title} and {@code id.summary}. */
    static Family of(
            String id, Wording words, List<Passage> method, BiFunction<Integer, Dice, ? extends Problem> layouts) {
        return DescribedFamily.of(id, 1, words, method, layouts, List.of(Depth.STEPS, Depth.BRIEF));
    }

    /** A later revision of such a family, counted from 1. */
    static Family revised(
            String id,
            int revision,
            Wording words,
            List<Passage> method,
            BiFunction<Integer, Dice, ? extends Problem> layouts) {
        return DescribedFamily.of(id, revision, words, method, layouts, List.of(Depth.STEPS, Depth.BRIEF));
    }

    /** The same for a method whose states can be asked whole, at the depth {@code full}. */
    static Family withStates(
            String id, Wording words, List<Passage> method, BiFunction<Integer, Dice, ? extends Problem> layouts) {
        return DescribedFamily.of(id, 1, words, method, layouts, List.of(Depth.values()));
    }

    /** The public id, such as {@code force-beam}. */
    String id();

    /** A released family never changes its draws; a change is a new family with the same id and the next revision. */
    default int revision() {
        return 1;
    }

    /** The depths at which its problems can be asked, the default first. */
    default List<Depth> depths() {
        return List.of(Depth.STEPS, Depth.BRIEF);
    }

    /** Whether its problems can be asked with these options. */
    default boolean offers(Options options) {
        return depths().contains(options.depth());
    }

    Text title();

    /** One sentence on what the student does. */
    Text summary();

    /** The short page on the method, with its sign convention. */
    List<Passage> method();

    /** Draws a problem, using no chance but the dice. If its exercise has a flaw, the dice are thrown again. */
    Problem draw(int level, Dice dice);

    /** Whether an exercise that was drawn may be handed out. */
    default boolean accepts(Exercise exercise) {
        return exercise.flaws().isEmpty();
    }
}
