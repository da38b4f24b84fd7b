package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.hyperstat.exercise.MisreadProblem.Size;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One way to misread the givens of a model.
 *
 * @param kind the diagnosis, without its prefix
 * @param subject the given that is misread
 * @param size that given's amount, if it is read with another one
 * @param sectionsMove whether a section or unit load at a load or at midspan stays there; otherwise it is as posed
 * @param model the model as it is read; it takes the factor on the given, which only a change with a size uses
 */
public record Change<M>(String kind, Text subject, @Nullable Size size, boolean sectionsMove, DoubleFunction<M> model) {

    static <M> Change<M> fixed(String kind, Text subject, Supplier<M> model) {
        return new Change<>(kind, subject, null, false, factor -> model.get());
    }

    /** A given that is read with another size. */
    public static <M> Change<M> sized(String kind, Text subject, double given, DoubleFunction<M> model) {
        return new Change<>(kind, subject, new Size(given, false), false, model);
    }

    /** The same where the model takes the factor on its reciprocal, such as a flexibility. */
    public static <M> Change<M> ofReciprocal(String kind, Text subject, double given, DoubleFunction<M> model) {
        return new Change<>(kind, subject, new Size(given, true), false, model);
    }

    /** A load that is forgotten. It keeps a trace, so that every step stays. */
    public static <M> Change<M> forgotten(Text subject, DoubleFunction<M> scaled) {
        return fixed("load-forgotten", subject, () -> scaled.apply(MisreadKeys.TRACE));
    }

    /**
     * A load that is reversed, of another size or forgotten. A reversed one is a trace larger, so that it cancels no
     * other load and with it a step.
     *
     * @param othersRemain whether anything is left to calculate without it
     */
    static <M> List<Change<M>> ofLoad(Text subject, double given, boolean othersRemain, DoubleFunction<M> scaled) {
        List<Change<M>> changes = new ArrayList<>();
        changes.addAll(fixed("load-reversed", subject, () -> scaled.apply(-1 - MisreadKeys.TRACE))
                .withEitherSections());
        changes.add(sized("load-size", subject, given, scaled));
        if (othersRemain) {
            changes.add(forgotten(subject, scaled));
        }
        return changes;
    }

    /** This change with both ways to find the sections and the unit loads that are asked about. */
    List<Change<M>> withEitherSections() {
        return List.of(this, new Change<>(kind, subject, size, true, model));
    }
}
