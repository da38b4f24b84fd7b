package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.CountingTopic.WORDS;
import static org.hyperstat.topic.counting.CountingTopic.paragraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;

/** Poses a {@link StabilityProblem}. The steps and their options are the same whatever the verdict. */
final class StabilityExercise {
    private static final String COUNT = "count";
    private static final String VERDICT = "verdict";
    private static final String REASON = "reason";

    private final Structure structure;
    private final Formula formula;
    private final Analysis analysis;
    private final Skeleton skeleton;
    private final CountSteps counts;
    private final Optional<Reason> found;
    private final Reason reason;

    private enum Verdict {
        DETERMINATE,
        INDETERMINATE,
        MOVABLE;

        /** What the count says, if the constraints are well arranged. */
        static Verdict of(double count) {
            if (count < 0) {
                return MOVABLE;
            }
            return count == 0 ? DETERMINATE : INDETERMINATE;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    StabilityExercise(Structure structure, Formula formula) {
        this.formula = formula;
        this.structure = structure;
        analysis = Analysis.of(structure);
        skeleton = Skeleton.of(structure);
        counts = new CountSteps(structure, skeleton, formula);
        found = Reason.of(analysis);
        reason = found.orElse(Reason.UNBRACED);
    }

    Exercise exercise() {
        NumberStep count = NumberStep.integer(COUNT, WORDS.text("count.label"), Text.math("n"), counts.count())
                .being(Quantity.Count.COUNT, 1);
        return new Exercise(
                        CountingTopic.title(structure, "stability"),
                        structure,
                        Pictures.shape(structure)
                                .with(SystemDrawing.Part.DIMENSIONS)
                                .without(SystemDrawing.Part.NODE_NAMES),
                        List.of(
                                WORDS.text("stability.task"),
                                WORDS.text("reading.PLANE" + (skeleton.truss() ? ".truss" : ""))),
                        List.of(
                                counts.part(),
                                Part.of(
                                        WORDS.text("verdict.heading"),
                                        Text.EMPTY,
                                        List.of(count, verdict(), reason()))),
                        this::solution)
                .withFlaws(
                        found.isPresent()
                                ? List.of()
                                : List.of(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.reason"))));
    }

    private ChoiceStep verdict() {
        List<ChoiceStep.Option> options = Stream.of(Verdict.values())
                .map(verdict -> ChoiceStep.Option.of(verdict.id(), WORDS.text("verdict." + verdict.id())))
                .toList();
        Verdict key = reason == Reason.HELD ? Verdict.of(analysis.count()) : Verdict.MOVABLE;
        return choice(VERDICT, options, key.id(), count -> Verdict.of(count).id());
    }

    private ChoiceStep reason() {
        List<ChoiceStep.Option> options = Stream.of(Reason.values())
                .map(why -> ChoiceStep.Option.of(why.id(), WORDS.text("reason." + why.id())))
                .toList();
        return choice(REASON, options, reason.id(), count -> (count < 0 ? Reason.TOO_FEW : Reason.HELD).id())
                .alsoAccepting(() -> Reason.bySupportingBars(analysis).stream()
                        .map(Reason::id)
                        .collect(Collectors.toSet()));
    }

    /** {@code byCount} gives the option that a count alone suggests: the rule, or in a badly arranged structure the slip. */
    private ChoiceStep choice(String id, List<ChoiceStep.Option> options, String key, DoubleFunction<String> byCount) {
        List<String> ids = options.stream().map(ChoiceStep.Option::id).toList();
        ChoiceStep step = ChoiceStep.of(id, WORDS.text(id + ".label"), options, key)
                .worth(id.equals(REASON) && formula == Formula.NODES ? 1 : 2);
        Rule counted = new Rule(List.of(COUNT), known -> ids.indexOf(byCount.apply(known.of(COUNT))));
        if (reason == Reason.HELD || reason == Reason.TOO_FEW) {
            return step.with(value -> value.from(counted));
        }
        Rule inspected = new Rule(
                List.of(COUNT),
                known -> known.of(COUNT) < 0 ? counted.formula().applyAsDouble(known) : ids.indexOf(key));
        Slip trusted = new Slip("count-trusted", "", WORDS.text("slip.count-trusted"), counted);
        return step.with(value -> value.from(inspected).withSlips(() -> List.of(trusted)));
    }

    private List<Passage> solution() {
        List<Block> counting = new ArrayList<>(formula == Formula.RINGS ? counts.byRings() : counts.byNodes());
        counting.add(new Block.Result(COUNT));
        counting.add(paragraph("count." + Verdict.of(analysis.count()).id()));
        Arrangement arrangement = new Arrangement(analysis);
        List<Block> deciding =
                new ArrayList<>(reason == Reason.HELD ? arrangement.buildUp() : arrangement.motion(reason));
        deciding.addAll(List.of(new Block.Result(VERDICT), new Block.Result(REASON)));
        return List.of(
                counts.ingredients(Pictures.named(structure)),
                new Passage(WORDS.text("count.label"), counting),
                new Passage(WORDS.text("arrangement.heading"), deciding),
                new Passage(WORDS.text("degree.check"), counts.byBodies()));
    }
}
