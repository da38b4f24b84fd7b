package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Zeros;

/** Asks for each unknown in terms of the free ordinates: η_j = a_j η_1 + b_j η_2 + c_j. Terms that cannot arise are not asked. */
final class FactorSteps {
    private static final Wording WORDS = BetaLineTopic.WORDS;

    /** Stands beside the free ordinates for the term that holds none of them. */
    private static final String CONSTANT = "constant";

    private final Conditions conditions;
    private final StepwiseElimination elimination;
    private final List<String> terms;
    private final Map<String, NumberStep> steps = new LinkedHashMap<>();

    FactorSteps(Conditions conditions, StepwiseElimination elimination) {
        this.conditions = conditions;
        this.elimination = elimination;
        this.terms =
                Stream.concat(elimination.free().stream(), Stream.of(CONSTANT)).toList();
        for (StepwiseElimination.Expressed unknown : elimination.expressed()) {
            terms.forEach(term -> add(unknown, term));
        }
    }

    Part part() {
        return Part.of(
                WORDS.text("factors.heading"),
                Text.of(instruction(), WORDS.text("factors.form")),
                List.copyOf(steps.values()));
    }

    List<Flaw> flaws() {
        return steps.values().stream()
                .flatMap(step -> Zeros.among(List.of(step)).stream())
                .toList();
    }

    /** An unknown from the student's own factors and free ordinates. */
    Rule own(String unknown) {
        if (elimination.free().contains(unknown)) {
            return Rule.of(unknown, 1);
        }
        Rule sum = factor(unknown, CONSTANT).rule();
        for (String free : elimination.free()) {
            String field = id(unknown, free);
            if (steps.containsKey(field)) {
                sum = sum.plus(1, new Rule(List.of(field, free), own -> own.of(field) * own.of(free)));
            }
        }
        return sum;
    }

    Passage passage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(instruction())));
        UnaryOperator<String> symbol = conditions.ordinates()::symbol;
        for (StepwiseElimination.Expressed unknown : elimination.expressed()) {
            Condition condition = elimination.condition(unknown.condition());
            blocks.add(new Block.Paragraph(condition.description()));
            blocks.add(new Block.Equation(
                    Text.math(condition.form().written(symbol) + " = 0  ⇒  " + symbol.apply(unknown.unknown()) + " = "
                            + inOrder(unknown.form()).written(symbol))));
            terms.stream()
                    .map(term -> id(unknown.unknown(), term))
                    .filter(steps::containsKey)
                    .forEach(step -> blocks.add(new Block.Result(step)));
        }
        return new Passage(WORDS.text("factors.heading"), blocks);
    }

    /** With the free ordinates in their own order, whichever came up first. */
    LinearForm inOrder(LinearForm form) {
        LinearForm ordered = LinearForm.of(form.constant());
        for (String free : elimination.free()) {
            ordered = ordered.plus(form.factor(free), LinearForm.of(free));
        }
        return ordered;
    }

    private Text instruction() {
        List<Text> free = elimination.free().stream()
                .map(id -> Text.math(conditions.ordinates().symbol(id)))
                .toList();
        return free.size() == 1
                ? WORDS.text("factors.one", free.get(0))
                : WORDS.text("factors.two", free.get(0), free.get(1));
    }

    private void add(StepwiseElimination.Expressed unknown, String term) {
        LinearForm form = from(elimination.condition(unknown.condition()), unknown.unknown(), term);
        if (form.isZero()) {
            return;
        }
        boolean constant = term.equals(CONSTANT);
        boolean sway = unknown.unknown().equals(Ordinates.SWAY);
        String symbol = conditions.ordinates().symbol(unknown.unknown());
        Value value = Value.of(
                        constant ? unknown.form().constant() : unknown.form().factor(term))
                .from(form.rule())
                .withSlips(() -> slips(unknown, term));
        Unit unit = Unit.ofPowers(0, (sway ? 1 : 0) - (constant ? 1 : 0));
        String letter = constant ? "c" : Character.toString('a' + terms.indexOf(term));
        NumberStep step = NumberStep.number(
                id(unknown.unknown(), term),
                constant
                        ? WORDS.text("factors.constant", Text.math(symbol))
                        : WORDS.text(
                                "factors.factor",
                                Text.math(symbol),
                                Text.math(conditions.ordinates().symbol(term))),
                Text.math(letter + (sway ? "_ψ" : symbol.substring(1))),
                unit,
                value);
        // The factors grow from member to member, so the last must not set the tolerance of the first.
        steps.put(step.id(), step.worth(0.5).like(step.id()));
    }

    private List<Slip> slips(StepwiseElimination.Expressed unknown, String term) {
        LinearForm right = from(elimination.condition(unknown.condition()), unknown.unknown(), term);
        List<Slip> slips = new ArrayList<>();
        Conditions.SLIPS.forEach(id -> {
            LinearForm wrong = from(elimination.condition(unknown.condition(), id), unknown.unknown(), term);
            if (!wrong.equals(right)) {
                slips.add(BetaLineTopic.slip(id, wrong.rule()));
            }
        });
        return slips;
    }

    /** One factor of an unknown, from that of the other unknowns in its condition. */
    private LinearForm from(Condition condition, String unknown, String term) {
        LinearForm solved = condition.form().solvedFor(unknown);
        return new LinearForm(term.equals(CONSTANT) ? solved.constant() : 0, solved.factors())
                .replacing(other -> factor(other, term));
    }

    private LinearForm factor(String unknown, String term) {
        if (steps.containsKey(id(unknown, term))) {
            return LinearForm.of(id(unknown, term));
        }
        return LinearForm.of(unknown.equals(term) ? 1 : 0);
    }

    private static String id(String unknown, String term) {
        return unknown + (term.equals(CONSTANT) ? "_" : "_per_") + term;
    }
}
