package org.hyperstat.grader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.grader.hand.HandStudent;

/**
 * A variant as a {@link HandStudent} hands it in.
 *
 * @param issued the exercise as it was handed out
 * @param chosen the same for the student's own primary systems
 */
record RoundedSheet(Variant variant, Exercise issued, Exercise chosen, Answers answers) {
    /** Sheet 0 takes the model primary system, and every other a valid one at random, however ill-conditioned. */
    static RoundedSheet of(Variant variant, Depth depth, int number, int figures) {
        Dice dice = Dice.of(variant.code().toString(), number);
        Exercise issued =
                depth == Depth.STEPS ? variant.exercise() : variant.problem().pose(Options.DEFAULT.with(depth));
        Exercise chosen = issued;
        for (RedundantsStep model : number == 0 ? List.<RedundantsStep>of() : issued.choicesOfRedundants()) {
            RedundantsStep step =
                    chosen.step(model.id()).flatMap(Step::asRedundants).orElseThrow();
            chosen = Stream.generate(() -> OwnPrimarySystem.drawn(step, dice))
                    .filter(OwnPrimarySystem::isValid)
                    .map(own -> ((RedundantsStep.Valid) step.examine(RedundantsStep.write(own.choice()))).exercise())
                    .findFirst()
                    .orElseThrow();
        }
        Answers answers = new HandStudent(figures, dice).answers(variant, chosen);
        return new RoundedSheet(variant, issued, chosen, answers);
    }

    /** The marks of the steps that are not plainly correct. */
    List<Mark> doubted(Rules rules) {
        return Grader.mark(issued, answers, rules).marks().stream()
                .filter(mark -> mark.verdict() != Verdict.CORRECT)
                .toList();
    }

    /** The measured numbers and ordinates, by field. */
    Map<String, Value> measured() {
        Map<String, Value> values = new LinkedHashMap<>();
        chosen.steps().stream().filter(step -> step.kind().isMeasured()).forEach(step -> values.putAll(step.values()));
        return values;
    }

    /** The sheet with the keys, but for that one number. */
    RoundedSheet withOnly(String field, double wrong) {
        return new RoundedSheet(variant, issued, chosen, chosen.keys().with(field, Double.toString(wrong)));
    }

    double largestLike(String field) {
        Step step = chosen.steps().stream()
                .filter(any -> any.fields().contains(field))
                .findFirst()
                .orElseThrow();
        return new LikeValues(chosen, null)
                .largest(step.match(NumberStep::like, choice -> "", choice -> "", DiagramStep::like));
    }

    @Override
    public String toString() {
        return variant.code() + " with " + answers.fields();
    }

    double typed(String field) {
        return Double.parseDouble(answers.text(field));
    }
}
