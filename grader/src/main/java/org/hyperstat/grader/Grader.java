package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Wording;
import org.jspecify.annotations.Nullable;

/** Marks a submission: a pure function of the exercise, the text as typed and the rules. No answer makes it fail. */
public final class Grader {
    static final Wording WORDS = Wording.of(Grader.class);

    /** A band for rounding is found numerically, and its further figures are noise. */
    private static final int BAND_FIGURES = 4;

    private final Exercise exercise;
    private final Answers answers;
    private final Rules rules;
    private final Map<String, Mark> choices;
    private final LikeValues likeValues;
    private final Ledger ledger;

    private Grader(
            Exercise exercise, Answers answers, Rules rules, Map<String, Mark> choices, @Nullable Misread misread) {
        this.exercise = exercise;
        this.answers = answers;
        this.rules = rules;
        this.choices = choices;
        this.likeValues = new LikeValues(exercise, misread);
        this.ledger = new Ledger(rules.includes(MarkingVersion.V2), misread);
    }

    /** Fields that belong to no step are passed over. */
    public static Result mark(Exercise exercise, Answers answers, Rules rules) {
        Map<String, Mark> choices = new HashMap<>();
        Exercise chosen = forOwnChoices(exercise, answers, rules, choices);
        WholeSheet plain = new Grader(chosen, answers, rules, choices, null).sheet();
        if (!rules.includes(MarkingVersion.V2)
                || WholeSheet.charged(plain.result()).isEmpty()) {
            return plain.result();
        }
        MisreadingSearch search = new MisreadingSearch(
                exercise, plain, misread -> forOwnChoices(misread, answers, rules, new HashMap<>()));
        return MisreadingReview.of(
                        plain,
                        search.candidates(),
                        misread -> new Grader(chosen, answers, rules, choices, misread).sheet())
                .reviewed();
    }

    /** The exercise for the student's own redundants. The mark of each choice is put into {@code choices}. */
    private static Exercise forOwnChoices(Exercise exercise, Answers answers, Rules rules, Map<String, Mark> choices) {
        Exercise chosen = exercise;
        for (Step step : exercise.choicesOfRedundants()) {
            RedundantsStep redundants =
                    chosen.step(step.id()).flatMap(Step::asRedundants).orElse(null);
            if (redundants != null) {
                String answer = answers.text(step.id());
                RedundantsStep.Choice choice =
                        RedundantsStep.isNoChoice(answer) ? null : examine(redundants, answer, rules);
                choices.put(step.id(), markChoice(redundants, choice));
                if (choice instanceof RedundantsStep.Valid valid) {
                    chosen = valid.exercise();
                }
            }
        }
        return chosen;
    }

    private static RedundantsStep.Choice examine(RedundantsStep step, String answer, Rules rules) {
        return rules.faultIn(step, answer)
                .<RedundantsStep.Choice>map(RedundantsStep.Unreadable::new)
                .orElseGet(() -> step.examine(answer));
    }

    /** The values that a step accepts without follow-through. */
    public static Range accepted(Exercise exercise, NumberStep step, Rules rules) {
        return accepted(exercise, step, step.value(), step.like(), rules);
    }

    /** The same for one ordinate of a diagram. */
    public static Range accepted(Exercise exercise, DiagramStep step, Value ordinate, Rules rules) {
        return accepted(exercise, step, ordinate, step.like(), rules);
    }

    private static Range accepted(Exercise exercise, Step step, Value value, String like, Rules rules) {
        Rules.InForce inForce = rules.inForce(step);
        Range range = inForce.around(value.key(), new LikeValues(exercise, null).largest(like));
        if (inForce.makesAllowances() && rules.includes(MarkingVersion.V2)) {
            Range rounded = Range.around(
                    Range.decimal(value.key()),
                    BigDecimal.valueOf(RoundingBand.aroundKey(value, exercise))
                            .round(new MathContext(BAND_FIGURES, RoundingMode.DOWN)));
            return rounded.high().compareTo(range.high()) > 0 ? rounded : range;
        }
        return range;
    }

    /** Whether a choice accepts the option at that index without follow-through. Version 1 accepts the key alone. */
    public static boolean accepts(ChoiceStep step, int option, Rules rules) {
        return rules.includes(MarkingVersion.V2)
                ? step.isRight(option)
                : option == step.value().key();
    }

    private static Mark markChoice(RedundantsStep step, RedundantsStep.@Nullable Choice choice) {
        if (choice instanceof RedundantsStep.Valid) {
            return Mark.of(step, Verdict.CORRECT, 1);
        }
        if (choice instanceof RedundantsStep.Invalid invalid) {
            return Mark.of(step, Verdict.WRONG, 0)
                    .diagnosed(new Diagnosis(invalid.diagnosis(), invalid.reason()))
                    .showing(invalid.motion());
        }
        if (choice instanceof RedundantsStep.Unreadable unreadable) {
            return Mark.of(step, Verdict.UNREADABLE, 0).remarking(unreadable.cause());
        }
        return Mark.of(step, Verdict.BLANK, 0).remarking(WORDS.text("remark.modelChoice"));
    }

    private WholeSheet sheet() {
        List<Mark> marks = new ArrayList<>();
        for (Part part : exercise.parts()) {
            Mark choice = part.follows() == null ? null : choices.get(part.follows());
            Verdict footing = choice == null ? Verdict.CORRECT : choice.verdict();
            for (Step step : part.steps()) {
                boolean stands = footing == Verdict.CORRECT || footing == Verdict.BLANK;
                marks.add(stands ? markStep(step) : withoutPrimarySystem(step, footing));
            }
        }
        return new WholeSheet(
                new Result(exercise, List.copyOf(marks)), ledger.explained(), ledger.findings(), ledger.misreadAt());
    }

    private Mark markStep(Step step) {
        ledger.begin(step);
        Rules.InForce inForce = rules.inForce(step);
        String typed = answers.text(step.id());
        return step.match(
                number -> ledger.enter(
                                step.id(),
                                Reading.of(typed, number, rules),
                                Expectation.of(number, inForce, likeValues.largest(number.like())))
                        .mark(step, inForce),
                choice -> ledger.enter(step.id(), asMarked(choice, typed), Expectation.of(choice, inForce))
                        .mark(step, inForce),
                redundants -> Objects.requireNonNull(choices.get(step.id())),
                diagram -> new DiagramMarking(diagram, inForce, likeValues.largest(diagram.like()), ledger)
                        .mark(answers, rules));
    }

    /** An option that is as true as the key counts as the key. */
    private Reading asMarked(ChoiceStep step, String typed) {
        Reading reading = picked(step, typed);
        return reading instanceof Reading.Read read && accepts(step, (int) read.value(), rules)
                ? new Reading.Read(step.value().key(), Unit.NONE, false)
                : reading;
    }

    /** On paper the options are lettered, so a letter is taken as well as an option's id. */
    static Reading picked(ChoiceStep step, String typed) {
        String answer = typed.strip().toLowerCase(Locale.ROOT);
        if (answer.isEmpty()) {
            return new Reading.Blank();
        }
        List<String> ids = step.options().stream()
                .map(option -> option.id().toLowerCase(Locale.ROOT))
                .toList();
        int index = ids.contains(answer) || answer.length() > 1 ? ids.indexOf(answer) : answer.charAt(0) - 'a';
        return index >= 0 && index < ids.size()
                ? new Reading.Read(index, Unit.NONE, false)
                : new Reading.Unreadable(WORDS.text("unreadable.option", String.join(", ", ids)));
    }

    /** These answers belong to a system that does not exist or is not known. For later steps the keys stand in. */
    private Mark withoutPrimarySystem(Step step, Verdict ofChoice) {
        ledger.passOver(step);
        if (!step.isAnswered(answers)) {
            return Mark.of(step, Verdict.BLANK, 0);
        }
        return Mark.of(step, ofChoice, 0).remarking(WORDS.text("remark.noPrimarySystem"));
    }
}
