package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.ContinuousTopic.WORDS;
import static org.hyperstat.topic.continuous.ContinuousTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Terms;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** Sets up the three-moment equations term by term, and solves them. */
final class EquationWorking implements Working {
    /** A load term is rounded as a formula, in the sum of its span, in l′ and times that. */
    private static final int ROUNDINGS = 4;

    private static final Unit LOAD_TERM = Unit.ofPowers(1, 2).under(Unit.Cause.UNIT_LOAD);

    private final ContinuousBeam beam;
    private final EquationSteps equations;
    private final SpanSteps spans;
    private final List<Double> moments;

    EquationWorking(ContinuousBeam beam) {
        this.beam = beam;
        equations = new EquationSteps(beam);
        spans = equations.spans();
        moments = beam.supportMoments(beam.loads());
    }

    @Override
    public List<Text> statement() {
        return Stream.concat(spans.haunchSentences().stream(), Stream.of(WORDS.text("task.equations")))
                .toList();
    }

    @Override
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>(spans.parts());
        parts.add(Part.of(
                WORDS.text("equations.heading"),
                WORDS.text("equations.instruction"),
                beam.unknowns().stream()
                        .flatMap(k -> Stream.of(equations.diagonalStep(k), loadStep(k)))
                        .toList()));
        return parts;
    }

    @Override
    public List<Integer> asked() {
        return beam.unknowns();
    }

    @Override
    public Value moment(int k) {
        EquationSteps.Case loading = new EquationSteps.Case(i -> Rule.of(loadId(i), 1), asked(), this::momentId);
        String diagonal = equations.diagonalId(k);
        Rule alone = new Rule(List.of(loadId(k), diagonal), known -> -known.of(loadId(k)) / known.of(diagonal));
        return Value.of(moments.get(k))
                .from(() -> equations.momentRules(k, loading))
                .withSlips(() -> List.of(slip("neighbour-moments-left-out", alone)));
    }

    @Override
    public Value ratio(FixedPoint point) {
        return Value.of(point.ratio()).from(() -> List.of(equations.ratio(point)));
    }

    @Override
    public List<Block> ratioLines(FixedPoint point) {
        List<Block> lines = new ArrayList<>();
        String below = Figures.of(beam.diagonal(point.near()));
        if (point.behind().size() > 1) {
            FixedPoint next = new FixedPoint(beam, point.span() + (point.left() ? -1 : 1), point.left());
            lines.addAll(ratioLines(next));
            below += " − " + Figures.of(beam.coupling(next.span())) + " · " + Figures.of(next.ratio());
        }
        lines.add(new Block.Equation(Text.math(
                "κ_{#1} = \\frac{#2}{" + below + "} = #3", point.name(), beam.coupling(point.span()), point.ratio())));
        return lines;
    }

    @Override
    public List<Passage> passages() {
        BeamFormulas formulas = new BeamFormulas(beam);
        List<Block> terms = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("equations.text"))));
        for (int k : beam.unknowns()) {
            terms.addAll(equations.diagonalBlocks(k));
            terms.add(formulas.loadTerm(k, beam.loads()));
            terms.add(new Block.Result(loadId(k)));
        }
        List<Block> solving = new ArrayList<>(formulas.equations("M", k -> beam.loadTerm(k, beam.loads())));
        beam.unknowns().forEach(k -> solving.add(new Block.Result(momentId(k))));
        List<Passage> passages = new ArrayList<>(spans.passages());
        passages.add(new Passage(WORDS.text("equations.heading"), terms));
        passages.add(new Passage(WORDS.text("moments.heading"), solving));
        return passages;
    }

    @Override
    public boolean asksDiagram() {
        return true;
    }

    @Override
    public void confirm() {
        spans.confirm();
    }

    private NumberStep loadStep(int k) {
        Value value = Value.of(beam.loadTerm(k, beam.loads()))
                .from(() -> List.of(equations.loadTerm(k, beam.loads())))
                .withTerms(() -> Terms.rounded(
                        ROUNDINGS,
                        Terms.of(beam.loads().stream().mapToDouble(load -> beam.loadTerm(k, List.of(load))))))
                .withSlips(() -> loadSlips(k));
        NumberStep step = NumberStep.number(
                loadId(k),
                WORDS.text("load.label", beam.support(k)),
                Text.math("6 EI_c δ_{#10}", beam.support(k)),
                LOAD_TERM,
                value);
        return equations.beingDelta(step, k, 0);
    }

    private List<Slip> loadSlips(int k) {
        List<BeamLoad> inSpans =
                beam.loads().stream().filter(load -> !load.bay().isOverhang()).toList();
        List<BeamLoad> mirrored = beam.loads().stream()
                .map(load -> load.uniform() || load.bay().isOverhang()
                        ? load
                        : BeamLoad.force(load.bay(), load.bay().length() - load.at(), load.size()))
                .toList();
        return List.of(
                slip("overhang-left-out", equations.loadTerm(k, inSpans)),
                slip("span-ends-swapped", equations.loadTerm(k, mirrored)),
                slip("haunch-ignored", equations.loadTerm(k, beam.loads(), spans::reducedLength)));
    }

    private String loadId(int k) {
        return "delta_" + beam.number(k) + "_0";
    }
}
