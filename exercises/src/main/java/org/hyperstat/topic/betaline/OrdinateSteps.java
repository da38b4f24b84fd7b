package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Terms;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Simultaneous;
import org.hyperstat.topic.statics.Zeros;

/** Asks for the unknowns' values: the free ones from the conditions left over, then the others from their factors. */
final class OrdinateSteps {
    private static final Wording WORDS = BetaLineTopic.WORDS;
    /** A factor reaches a free unknown through a coefficient, products and sums, and then through the elimination. */
    private static final int ROUNDINGS = 12;

    private final BetaLine line;
    private final StepwiseElimination elimination;
    private final HingedSystem primary;
    private final FactorSteps factors;
    private final Reference reference;
    private final List<NumberStep> steps = new ArrayList<>();

    OrdinateSteps(BetaLine line, HingedSystem primary, FactorSteps factors, Reference reference) {
        this.line = line;
        this.elimination = line.elimination();
        this.primary = primary;
        this.factors = factors;
        this.reference = reference;
        elimination.free().forEach(id -> steps.add(step(line.unknown(id), free(id))));
        for (StepwiseElimination.Group group : elimination.groups()) {
            group.unknowns().forEach(id -> steps.add(step(line.unknown(id), following(group, id))));
        }
    }

    Part part() {
        return Part.of(WORDS.text("ordinates.heading"), WORDS.text("ordinates.instruction"), steps);
    }

    List<Flaw> flaws() {
        return Zeros.among(steps);
    }

    Passage passage(Pictures pictures) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("ordinates.solution"))));
        for (int place : elimination.closing()) {
            Condition condition = line.conditions().get(place);
            blocks.add(new Block.Paragraph(condition.description()));
            blocks.add(new Block.Equation(Text.math(line.written(condition.form()) + " = 0  ⇒  "
                    + line.written(elimination.inFreeUnknowns(place)) + " = 0")));
        }
        for (NumberStep step : steps) {
            if (!elimination.free().contains(step.id())) {
                blocks.add(new Block.Equation(
                        Text.math(line.symbol(step.id()) + " = " + line.writtenOut(elimination.form(step.id())))));
            }
            blocks.add(new Block.Result(step.id()));
        }
        blocks.add(Block.Illustrations.of(
                pictures.line(member -> line.along(member, line::value), Text.math("η \\text{ [1/m]}")),
                WORDS.text("ordinates.caption", line.loaded().number())));
        return new Passage(WORDS.text("ordinates.heading"), blocks);
    }

    private Value free(String id) {
        List<LinearForm> right = StepwiseElimination.forms(elimination.closing(), line.conditions());
        return Value.of(line.value(id))
                .from(() -> closing(right).rules(id))
                .withTerms(() -> terms(id, closing(right)))
                .withSlips(() -> {
                    List<Slip> slips = new ArrayList<>();
                    for (String slip : BetaLine.SLIPS) {
                        List<LinearForm> wrong = StepwiseElimination.forms(
                                elimination.closing(), line.slipped(slip).conditions());
                        if (!wrong.equals(right)) {
                            slips.add(BetaLineTopic.slip(slip, closing(wrong).atOnce(id)));
                        }
                    }
                    return slips;
                });
    }

    /** Of a free unknown: those of the conditions left over, and those of putting the other free ones back into the first of them. */
    private double terms(String id, Simultaneous closing) {
        LinearForm first = elimination.inFreeUnknowns(elimination.closing().get(0));
        double putBack = first.factor(id) == 0 || !id.equals(elimination.free().get(0))
                ? 0
                : Terms.of(first.solvedFor(id).rule(), line::value);
        return Terms.rounded(ROUNDINGS, Terms.of(closing.terms(id, factors::key), putBack));
    }

    /** From its factors, or from its conditions once the earlier unknowns have their values. */
    private Value following(StepwiseElimination.Group group, String id) {
        return Value.of(line.value(id)).from(() -> {
            List<Rule> rules = new ArrayList<>(
                    List.of(factors.own(id), elimination.direct(id).rule()));
            group.bySubstitution(id, line.conditions()).forEach(way -> rules.add(way.rule()));
            return rules;
        });
    }

    private Simultaneous closing(List<LinearForm> forms) {
        List<Rule> equations = new ArrayList<>();
        for (LinearForm form : forms) {
            Rule sum = Rule.constant(form.constant());
            for (Map.Entry<String, Double> term : form.factors().entrySet()) {
                sum = sum.plus(term.getValue(), factors.own(term.getKey()));
            }
            equations.add(sum);
        }
        return new Simultaneous(elimination.free(), equations);
    }

    /** Where the moment is a redundant, the ordinate is its β. The others follow from these by equilibrium. */
    private NumberStep step(Unknown unknown, Value value) {
        if (unknown instanceof Ordinate ordinate && primary.redundants().contains(ordinate)) {
            int loaded = line.loaded().number();
            String comma = Math.max(ordinate.number(), loaded) > 9 ? ";" : "";
            return step(unknown, unknown.symbol() + " = β_{" + ordinate.number() + comma + loaded + "}", value)
                    .being(primary.beta(ordinate), 1 / reference.stiffness());
        }
        NumberStep step = step(unknown, unknown.symbol(), value);
        return unknown instanceof Movement movement
                ? line.system()
                        .asInfluence(movement, line.loaded().section())
                        .map(influence -> step.being(influence, 1))
                        .orElse(step)
                : step;
    }

    private static NumberStep step(Unknown unknown, String symbol, Value value) {
        return NumberStep.number(
                unknown.id(), unknown.label(), Text.math(symbol), Unit.ofPowers(0, unknown.lengthPower()), value);
    }
}
