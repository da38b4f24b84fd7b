package org.hyperstat.app.paper.pdf;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;

/** The letters of options and shapes on paper, which are all that a tutor has to type. */
public final class OptionLetters {
    private OptionLetters() {}

    /** The grader takes an id before a letter, so where one option's id is another's letter, the ids are printed. */
    public static String of(ChoiceStep step, ChoiceStep.Option option) {
        List<String> ids = step.options().stream()
                .map(other -> other.id().toLowerCase(Locale.ROOT))
                .toList();
        boolean confusable = IntStream.range(0, ids.size())
                .anyMatch(i -> ids.contains(nth(i)) && !ids.get(i).equals(nth(i)));
        return confusable ? option.id() : nth(ids.indexOf(option.id().toLowerCase(Locale.ROOT)));
    }

    public static String of(DiagramStep.Shape shape) {
        return nth(List.of(DiagramStep.Shape.values()).indexOf(shape));
    }

    private static String nth(int index) {
        return Character.toString('a' + index);
    }
}
