package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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

    private final BetaLine line;
    private final StepwiseElimination elimination;
    private final List<String> free;
    private final List<String> terms;
    private final Map<String, NumberStep> steps = new LinkedHashMap<>();

    FactorSteps(BetaLine line) {
        this.line = line;
        elimination = line.elimination();
        free = elimination.free();
        terms = Stream.concat(free.stream(), Stream.of(CONSTANT)).toList();
        for (StepwiseElimination.Group group : elimination.groups()) {
            group.unknowns().forEach(unknown -> terms.forEach(term -> add(group, line.unknown(unknown), term)));
        }
    }

    Part part() {
        return Part.of(
                WORDS.text("factors.heading"),
                Text.of(instruction(), WORDS.text("factors.form")),
                List.copyOf(steps.values()));
    }

    /** Factors differ in size by their nature, so only an exact zero is an accident. */
    List<Flaw> flaws() {
        return Zeros.among(
                steps.values().stream().filter(step -> step.key() == 0).toList());
    }

    double key(String field) {
        return Objects.requireNonNull(steps.get(field), field).key();
    }

    /** An unknown from the student's own factors and free ordinates. */
    Rule own(String unknown) {
        if (free.contains(unknown)) {
            return Rule.of(unknown, 1);
        }
        Rule sum = factor(unknown, CONSTANT).rule();
        for (String chosen : free) {
            String field = id(unknown, chosen);
            if (steps.containsKey(field)) {
                sum = sum.plus(1, new Rule(List.of(field, chosen), own -> own.of(field) * own.of(chosen)));
            }
        }
        return sum;
    }

    Passage passage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(instruction())));
        for (StepwiseElimination.Group group : elimination.groups()) {
            for (int place : group.places()) {
                Condition condition = line.conditions().get(place);
                blocks.add(new Block.Paragraph(condition.description()));
                blocks.add(new Block.Equation(Text.math(line.written(condition.form()) + " = 0")));
            }
            if (group.places().size() > 1) {
                blocks.add(new Block.Paragraph(
                        WORDS.text("factors.together", group.places().size())));
            }
            group.unknowns().forEach(unknown -> blocks.addAll(worked(unknown)));
        }
        return new Passage(WORDS.text("factors.heading"), blocks);
    }

    private List<Block> worked(String unknown) {
        String formula = Stream.of(elimination.direct(unknown), elimination.form(unknown))
                .map(line::written)
                .distinct()
                .collect(Collectors.joining(" = ", "⇒ " + line.symbol(unknown) + " = ", ""));
        return Stream.<Block>concat(
                        Stream.of(new Block.Equation(Text.math(formula))),
                        terms.stream()
                                .map(term -> id(unknown, term))
                                .filter(steps::containsKey)
                                .map(Block.Result::new))
                .toList();
    }

    private Text instruction() {
        List<Text> symbols = free.stream().map(id -> Text.math(line.symbol(id))).toList();
        String pattern = terms.stream()
                .map(term -> letter(term) + "_j" + (term.equals(CONSTANT) ? "" : " " + line.symbol(term)))
                .collect(Collectors.joining(" + "));
        return Text.of(
                WORDS.text("factors.choose", Text.join(", ", symbols), Text.math(pattern)),
                WORDS.text(line.system().kind().key("factors.way")));
    }

    private void add(StepwiseElimination.Group group, Unknown unknown, String term) {
        LinearForm form = from(elimination.direct(unknown.id()), term);
        if (form.isZero()) {
            return;
        }
        boolean constant = term.equals(CONSTANT);
        LinearForm whole = elimination.form(unknown.id());
        Value value = Value.of(constant ? whole.constant() : whole.factor(term))
                .from(() -> Stream.concat(
                                Stream.of(form),
                                group.bySubstitution(unknown.id(), line.conditions()).stream()
                                        .map(way -> from(way, term)))
                        .map(LinearForm::rule)
                        .toList())
                .withSlips(() -> slips(unknown.id(), term, form));
        Text symbol = Text.math(unknown.symbol());
        NumberStep step = NumberStep.number(
                id(unknown.id(), term),
                constant
                        ? WORDS.text("factors.constant", symbol)
                        : WORDS.text("factors.factor", symbol, Text.math(line.symbol(term))),
                Text.math(letter(term) + "_{" + unknown.index() + "}"),
                Unit.ofPowers(
                        0,
                        unknown.lengthPower()
                                - (constant ? 0 : line.unknown(term).lengthPower())),
                value);
        // The factors grow from member to member, so the last must not set the tolerance of the first.
        steps.put(step.id(), step.worth(0.5).like(step.id()));
    }

    private List<Slip> slips(String unknown, String term, LinearForm right) {
        List<Slip> slips = new ArrayList<>();
        for (String slip : BetaLine.SLIPS) {
            LinearForm wrong =
                    from(Objects.requireNonNull(line.slipped(slip).direct().get(unknown)), term);
            if (!wrong.equals(right)) {
                slips.add(BetaLineTopic.slip(slip, wrong.rule()));
            }
        }
        return slips;
    }

    /** One factor of an unknown, from that factor of the unknowns in terms of which it is written. */
    private LinearForm from(LinearForm solved, String term) {
        return new LinearForm(term.equals(CONSTANT) ? solved.constant() : 0, solved.factors())
                .replacing(other -> factor(other, term));
    }

    private LinearForm factor(String unknown, String term) {
        String field = id(unknown, term);
        return steps.containsKey(field) ? LinearForm.of(field) : LinearForm.of(unknown.equals(term) ? 1 : 0);
    }

    /** The constant is c, unless a third free ordinate takes that letter. */
    private String letter(String term) {
        return Character.toString('a' + (term.equals(CONSTANT) ? Math.max(2, free.size()) : free.indexOf(term)));
    }

    private static String id(String unknown, String term) {
        return unknown + (term.equals(CONSTANT) ? "_" : "_per_") + term;
    }
}
