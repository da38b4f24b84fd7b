package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.ContinuousTopic.WORDS;
import static org.hyperstat.topic.continuous.ContinuousTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.text.Text;

/** Asks for the left sides of the three-moment equations, and solves them with the student's own coefficients. */
public final class EquationSteps {
    private final ContinuousBeam beam;
    private final SpanSteps spans;

    /**
     * One right-hand side and the moments that it leads to.
     *
     * @param asked the supports whose moments have a field, without a gap
     */
    public record Case(IntFunction<Rule> loadTerm, List<Integer> asked, IntFunction<String> field) {}

    public EquationSteps(ContinuousBeam beam) {
        this.beam = beam;
        spans = new SpanSteps(beam);
    }

    /** The reduced lengths and the coefficients. */
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>(spans.parts());
        parts.add(Part.of(
                WORDS.text("coefficients.heading"),
                WORDS.text("equations.instruction"),
                beam.unknowns().stream().map(this::diagonalStep).toList()));
        return parts;
    }

    public List<Passage> passages() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("coefficients.text"))));
        beam.unknowns().forEach(k -> blocks.addAll(diagonalBlocks(k)));
        List<Passage> passages = new ArrayList<>(spans.passages());
        passages.add(new Passage(WORDS.text("coefficients.heading"), blocks));
        return passages;
    }

    public Rule reducedLength(int span) {
        return spans.reducedLength(span);
    }

    public Rule loadTerm(int k, List<BeamLoad> loads) {
        return loadTerm(k, loads, spans::farEnd);
    }

    /** From all equations; with the moments before it known, from the remaining ones; or from the one before alone. */
    public List<Rule> momentRules(int k, Case loading) {
        List<Integer> all = beam.unknowns();
        List<Rule> rules = new ArrayList<>(List.of(solved(k, all, loading.loadTerm())));
        if (!loading.asked().contains(k - 1)) {
            return rules;
        }
        rules.add(solved(
                k,
                all.subList(all.indexOf(k), all.size()),
                i -> i == k ? withLeftMoment(k, loading) : loading.loadTerm().apply(i)));
        if (loading.asked().contains(k - 2) || !all.contains(k - 2)) {
            Rule others = (all.contains(k - 2)
                            ? withLeftMoment(k - 1, loading)
                            : loading.loadTerm().apply(k - 1))
                    .plus(
                            1,
                            Rule.of(diagonalId(k - 1), 1)
                                    .times(Rule.of(loading.field().apply(k - 1), 1)));
            Rule coupling = spans.farEnd(k - 1);
            rules.add(new Rule(
                    others.plus(1, coupling).inputs(),
                    known -> -others.formula().applyAsDouble(known)
                            / coupling.formula().applyAsDouble(known)));
        }
        return rules;
    }

    SpanSteps spans() {
        return spans;
    }

    Rule ratio(FixedPoint point) {
        List<Integer> reach = Stream.concat(point.behind().stream(), Stream.of(point.far()))
                .sorted()
                .toList();
        return new Rule(
                Stream.concat(point.behind().stream().map(this::diagonalId), couplingFields(reach))
                        .toList(),
                known -> point.ratioIn(own(beam.unknowns(), known)));
    }

    NumberStep diagonalStep(int k) {
        Value value = Value.of(beam.diagonal(k))
                .from(() -> List.of(diagonal(k, beam.yielding(k), spans::nearEnd)))
                .withSlips(() -> List.of(
                        slip("restraint-taken-as-rigid", diagonal(k, 0, spans::nearEnd)),
                        slip("haunch-ignored", diagonal(k, beam.yielding(k), spans::reducedLength))));
        NumberStep step = NumberStep.number(
                        diagonalId(k),
                        WORDS.text("diagonal.label", beam.support(k)),
                        Text.math("6 EI_c δ_{#1#1}", beam.support(k)),
                        Unit.M.under(Unit.Cause.TWO_UNIT_LOADS),
                        value)
                .like("coefficient")
                .alwaysPositive();
        // In a frame the hinges leave the posts indeterminate, so the coefficient is no δ of a primary system.
        return beam.structure().redundants().isEmpty() ? step : beingDelta(step, k, beam.number(k));
    }

    /** Says that the step is 6 EI_c δ in the row of support k. */
    NumberStep beingDelta(NumberStep step, int k, int column) {
        return step.being(
                new Quantity.Delta(beam.number(k), column),
                6 * beam.givens().reference().stiffness());
    }

    List<Block> diagonalBlocks(int k) {
        return List.of(new BeamFormulas(beam).diagonal(k), new Block.Result(diagonalId(k)));
    }

    Rule loadTerm(int k, List<BeamLoad> loads, IntFunction<Rule> flexibility) {
        Rule rule = Rule.constant(0);
        for (int span : beam.beside(k)) {
            double term = beam.endTerm(k, span).under(loads);
            rule = term == 0 ? rule : rule.plus(term, flexibility.apply(span));
        }
        return rule;
    }

    String diagonalId(int k) {
        return "delta_" + beam.number(k) + "_" + beam.number(k);
    }

    private Rule diagonal(int k, double yielding, IntFunction<Rule> flexibility) {
        Rule rule = Rule.constant(yielding);
        for (int span : beam.beside(k)) {
            rule = rule.plus(2, flexibility.apply(span));
        }
        return rule;
    }

    private Rule solved(int k, List<Integer> unknowns, IntFunction<Rule> loadTerm) {
        List<Rule> terms = unknowns.stream().map(loadTerm::apply).toList();
        List<String> inputs = Stream.of(
                        unknowns.stream().map(this::diagonalId),
                        couplingFields(unknowns),
                        terms.stream().flatMap(term -> term.inputs().stream()))
                .flatMap(Function.identity())
                .toList();
        return new Rule(
                inputs,
                known -> own(unknowns, known)
                        .solve(i -> terms.get(i - unknowns.get(0)).formula().applyAsDouble(known))
                        .get(k));
    }

    private Rule withLeftMoment(int k, Case loading) {
        return loading.loadTerm()
                .apply(k)
                .plus(1, spans.farEnd(k - 1).times(Rule.of(loading.field().apply(k - 1), 1)));
    }

    private ThreeMoments own(List<Integer> unknowns, Rule.Known known) {
        return new ThreeMoments(
                unknowns,
                k -> known.of(diagonalId(k)),
                span -> spans.farEnd(span).formula().applyAsDouble(known));
    }

    /** The fields of the spans between these supports. */
    private Stream<String> couplingFields(List<Integer> supports) {
        return supports.stream().skip(1).flatMap(k -> spans.farEnd(k - 1).inputs().stream());
    }
}
