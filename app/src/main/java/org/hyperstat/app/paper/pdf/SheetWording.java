package org.hyperstat.app.paper.pdf;

import java.util.List;
import java.util.Locale;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.points.Points;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The wording that sheets, keys and marked sheets share. */
final class SheetWording {
    private static final Wording WORDS = Wording.of(SheetWording.class);

    /** Enough to show the bounds of a narrow tolerance apart. */
    private static final int FIGURES = 5;

    private SheetWording() {}

    static Text of(String key, Object... arguments) {
        return WORDS.text(key, arguments);
    }

    /** To two decimals, as in the gradebook. */
    static Text score(double points) {
        double rounded = Points.rounded(points);
        return language -> Text.literal(Figures.of(rounded, 9, language)).spans(language);
    }

    static Text points(double points) {
        return points == 1 ? of("point") : of("points", score(points));
    }

    static Text figure(double value) {
        return language -> Text.literal(Figures.of(value, FIGURES, language)).spans(language);
    }

    static boolean isEmpty(Text text) {
        return text.plain(Locale.ENGLISH).isEmpty();
    }

    /** A name with its unit in brackets, if it has one. */
    static Text inUnit(Text name, Unit unit) {
        return unit.toString().isEmpty() ? name : of("inUnit", name, unit);
    }

    static Text option(ChoiceStep step, ChoiceStep.Option option) {
        return Text.of(Text.literal(OptionLetters.of(step, option) + ")"), option.label());
    }

    static Text shape(DiagramStep.Shape shape) {
        return Text.of(Text.literal(OptionLetters.of(shape) + ")"), shape.label());
    }

    static Text stretch(DiagramStep step, DiagramStep.Stretch stretch) {
        return Text.join(
                "; ",
                List.of(
                        Text.number(stretch.start().key()),
                        step.unit().after(stretch.end().key()),
                        stretch.shape().label()));
    }

    /** The key of a step. A diagram has none but those of its stretches. */
    static Text key(Step step) {
        return step.match(Step::printedKey, choice -> option(choice, choice.key()), Step::printedKey, Step::printedKey);
    }

    /** The shortest name of a step. */
    static Text name(Step step) {
        return step.ownSymbol().orElse(step.asRedundants().isPresent() ? of("redundants") : step.label());
    }
}
