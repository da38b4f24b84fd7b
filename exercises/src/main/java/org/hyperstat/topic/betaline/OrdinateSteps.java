package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Simultaneous;
import org.hyperstat.topic.statics.Zeros;

/** Asks for the ordinates: the free ones from the conditions left over, then the others from their factors. */
final class OrdinateSteps {
    private static final Wording WORDS = BetaLineTopic.WORDS;

    private final Conditions conditions;
    private final StepwiseElimination elimination;
    private final FactorSteps factors;
    private final Map<String, NumberStep> steps = new LinkedHashMap<>();

    OrdinateSteps(Conditions conditions, StepwiseElimination elimination, FactorSteps factors, Reference reference) {
        this.conditions = conditions;
        this.elimination = elimination;
        this.factors = factors;
        Map<String, Value> values = new LinkedHashMap<>();
        elimination.free().forEach(id -> values.put(id, free(id)));
        elimination.expressed().forEach(unknown -> values.put(unknown.unknown(), following(unknown)));
        List<Ordinate> redundants = conditions.ordinates().redundants(conditions.loaded());
        values.forEach((id, value) -> conditions.ordinates().all().stream()
                .filter(ordinate -> ordinate.id().equals(id))
                .forEach(ordinate -> steps.put(id, step(ordinate, value, redundants, reference))));
    }

    Part part() {
        return Part.of(
                WORDS.text("ordinates.heading"), WORDS.text("ordinates.instruction"), List.copyOf(steps.values()));
    }

    List<Flaw> flaws() {
        return Zeros.among(List.copyOf(steps.values()));
    }

    Passage passage() {
        UnaryOperator<String> symbol = conditions.ordinates()::symbol;
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("ordinates.solution"))));
        for (int place : elimination.closing()) {
            Condition condition = elimination.condition(place);
            blocks.add(new Block.Paragraph(condition.description()));
            blocks.add(new Block.Equation(Text.math(condition.form().written(symbol) + " = 0  ⇒  "
                    + factors.inOrder(elimination.inFreeOrdinates(place)).written(symbol) + " = 0")));
        }
        for (String id : steps.keySet()) {
            if (!elimination.free().contains(id)) {
                blocks.add(new Block.Equation(Text.math(symbol.apply(id) + " = "
                        + factors.inOrder(elimination.form(id)).writtenWith(elimination::value))));
            }
            blocks.add(new Block.Result(id));
        }
        Drawing line = DiagramDrawing.of(conditions.ordinates().structure(), Component.M, this::along)
                .titled(Text.math("η \\text{ [1/m]}"));
        blocks.add(Block.Illustrations.of(
                line, WORDS.text("ordinates.caption", conditions.loaded().number())));
        return new Passage(WORDS.text("ordinates.heading"), blocks);
    }

    private Curve along(Member member) {
        double start = conditions.ordinates().at(member, End.START).at(elimination::value);
        double end = conditions.ordinates().at(member, End.END).at(elimination::value);
        return Grid.straight(member.length(), List.of()).curve(s -> start + (end - start) * s / member.length());
    }

    private Value free(String id) {
        List<LinearForm> right = closingForms(elimination::condition);
        return Value.of(elimination.value(id))
                .from(() -> closing(right).rules(id))
                .withSlips(() -> {
                    List<Slip> slips = new ArrayList<>();
                    for (String slip : Conditions.SLIPS) {
                        List<LinearForm> wrong = closingForms(place -> elimination.condition(place, slip));
                        if (!wrong.equals(right)) {
                            slips.add(BetaLineTopic.slip(slip, closing(wrong).atOnce(id)));
                        }
                    }
                    return slips;
                });
    }

    /** From its factors, or from its condition once the earlier ordinates are known. */
    private Value following(StepwiseElimination.Expressed unknown) {
        Value value =
                Value.of(elimination.value(unknown.unknown())).from(() -> List.of(factors.own(unknown.unknown())));
        LinearForm direct = elimination.condition(unknown.condition()).form().solvedFor(unknown.unknown());
        return direct.factor(Ordinates.SWAY) == 0 ? value.from(direct.rule()) : value;
    }

    private List<LinearForm> closingForms(IntFunction<Condition> condition) {
        return elimination.closing().stream()
                .map(place -> condition.apply(place).form())
                .toList();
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
    private NumberStep step(Ordinate ordinate, Value value, List<Ordinate> redundants, Reference reference) {
        Text label = WORDS.text(
                "ordinates.label", ordinate.member().name(), ordinate.node().name());
        boolean redundant = redundants.contains(ordinate);
        String beta = " = β_{" + ordinate.number() + conditions.loaded().number() + "}";
        NumberStep step = NumberStep.number(
                ordinate.id(),
                label,
                Text.math(ordinate.symbol() + (redundant ? beta : "")),
                Unit.ofPowers(0, -1),
                value);
        return redundant
                ? step.being(
                        new Quantity.Beta(
                                redundants.indexOf(ordinate) + 1, redundants.indexOf(conditions.loaded()) + 1),
                        1 / reference.stiffness())
                : step;
    }
}
