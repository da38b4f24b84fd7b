package org.hyperstat.app.print;

import java.util.List;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;

/** The letters of options and shapes on paper, which are all that a tutor has to type. */
public final class Letters {
    private Letters() {}

    /** The grader takes an id before a letter, so ids that could pass for letters stand for themselves. */
    public static String of(ChoiceStep step, ChoiceStep.Option option) {
        boolean confusable =
                step.options().stream().anyMatch(other -> other.id().matches("[a-zA-Z]"));
        return confusable
                ? option.id()
                : nth(step.options().stream()
                        .map(ChoiceStep.Option::id)
                        .toList()
                        .indexOf(option.id()));
    }

    public static String of(DiagramStep.Shape shape) {
        return nth(List.of(DiagramStep.Shape.values()).indexOf(shape));
    }

    private static String nth(int index) {
        return Character.toString('a' + index);
    }
}
