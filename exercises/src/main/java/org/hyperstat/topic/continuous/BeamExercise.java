package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.ContinuousTopic.WORDS;
import static org.hyperstat.topic.continuous.ContinuousTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.ResultSteps;
import org.hyperstat.topic.statics.Symbols;
import org.hyperstat.topic.statics.Zeros;

/** From the support moments of a continuous beam to its fixed points, its largest span moment and its diagram. */
final class BeamExercise {
    private static final String PLACE = "peak_place";
    private static final String PEAK = "peak_moment";

    /** A peak nearer to a support than this share of the span is no span moment worth asking. */
    private static final double MARGIN = 0.2;

    private final ContinuousBeam beam;
    private final Working working;
    private final Bay span;
    private final BeamForces forces;
    private final ResultSteps results;
    private final Quantity.AtSection startShear;
    private final Quantity.AtSection startMoment;
    private final SpanPeak peak;

    BeamExercise(ContinuousBeam beam, Working working, Bay span) {
        this.beam = beam;
        this.working = working;
        this.span = span;
        forces = BeamForces.of(beam, beam.loads());
        results = new ResultSteps(beam.structure(), forces, quantity -> superposed((Quantity.Local) quantity));
        startShear = Quantity.atSection(span.name(), Component.V, Place.START);
        startMoment = Quantity.atSection(span.name(), Component.M, Place.START);
        double load = beam.loads().stream()
                .filter(acting -> acting.uniform() && acting.bay().equals(span))
                .mapToDouble(BeamLoad::size)
                .sum();
        peak = new SpanPeak(forces.value(startMoment), forces.value(startShear), load);
    }

    Exercise pose(boolean fixedPoints, List<Quantity.Local> reactions) {
        List<Part> parts = new ArrayList<>(working.parts());
        parts.add(Part.of(
                WORDS.text("moments.heading"),
                Text.EMPTY,
                working.asked().stream().map(this::momentStep).toList()));
        Optional<FixedPointSteps> fixed =
                Optional.of(new FixedPointSteps(beam, working, span)).filter(steps -> fixedPoints);
        fixed.ifPresent(steps -> parts.add(steps.part()));
        List<Quantity.Local> asked = Stream.<Quantity.Local>concat(reactions.stream(), Stream.of(startShear))
                .toList();
        List<NumberStep> last =
                new ArrayList<>(asked.stream().map(this::forceStep).toList());
        last.add(placeStep());
        last.add(peakStep());
        parts.add(Part.of(WORDS.text("forces.heading"), Text.EMPTY, last));
        List<Component> drawn = working.asksDiagram() ? List.of(Component.M) : List.of();
        if (!drawn.isEmpty()) {
            parts.add(results.diagrams(drawn));
        }
        working.confirm();
        Exercise exercise = new Exercise(
                WORDS.text("continuous-beam.title"),
                beam.structure(),
                ResultSteps.marked(beam.givens().drawing(), beam.structure(), List.copyOf(reactions)),
                statement(fixedPoints),
                parts,
                () -> solution(fixed, asked, drawn));
        return exercise.withFlaws(flaws(exercise));
    }

    private List<Text> statement(boolean fixedPoints) {
        List<Text> statement = new ArrayList<>(List.of(stiffnesses()));
        statement.addAll(working.statement());
        statement.add(Text.of(WORDS.text(fixedPoints ? "task.fixed" : "task.peak", span.name()), WORDS.text("signs")));
        return statement;
    }

    /** Haunches are left to the working, which describes them in the terms of their factors. */
    private Text stiffnesses() {
        StructureBuilder plain = beam.structure().toBuilder();
        beam.spans().forEach(bay -> plain.change(bay.name(), member -> member.withHaunches(null, null)));
        return new Givens(plain.build(), beam.givens().reference()).statement(false);
    }

    private NumberStep momentStep(int k) {
        return NumberStep.number(
                        working.momentId(k),
                        WORDS.text("moment.label", beam.support(k)),
                        Text.math("M_{#1}", beam.support(k)),
                        Unit.KNM,
                        working.moment(k))
                .being(beam.moment(k), 1);
    }

    private NumberStep forceStep(Quantity.Local force) {
        Value value = superposed(force)
                .withSlips(() -> List.of(
                        slip("support-moments-left-out", Rule.constant(new Effect(beam, force).under(beam.loads())))));
        Structure structure = beam.structure();
        return NumberStep.number(
                        forceId(force), Symbols.label(structure, force), Symbols.of(structure, force), Unit.KN, value)
                .being(force, 1);
    }

    private static String forceId(Quantity.Local force) {
        return force.component() == Component.V ? "shear" : "reaction";
    }

    private Value superposed(Quantity.Local quantity) {
        return Value.of(forces.value(quantity)).from(() -> List.of(fromMoments(quantity)));
    }

    private Rule fromMoments(Quantity.Local quantity) {
        Effect effect = new Effect(beam, quantity);
        Rule rule = Rule.constant(effect.under(beam.loads()));
        for (int k : effect.supports()) {
            rule = rule.plus(effect.share(k), working.momentId(k));
        }
        return rule;
    }

    private Rule askedShear() {
        return Rule.of(forceId(startShear), 1);
    }

    private NumberStep placeStep() {
        Value value = Value.of(peak.place())
                .from(() -> Stream.of(askedShear(), fromMoments(startShear))
                        .map(shear -> Rule.constant(0).plus(1 / peak.load(), shear))
                        .toList());
        return NumberStep.number(
                PLACE,
                WORDS.text("place.label", span.name(), beam.support(span.span())),
                Text.math("x_0"),
                Unit.M,
                value);
    }

    private NumberStep peakStep() {
        Quantity largest = new Quantity.AlongMember(Quantity.Bound.MAX, span.name(), Component.M);
        Value value = Value.of(peak.moment())
                .from(() -> List.of(
                        onParabola(askedShear(), SpanPeak::moment),
                        onParabola(Rule.of(PLACE, peak.load()), SpanPeak::moment),
                        onParabola(fromMoments(startShear), SpanPeak::moment),
                        atOwnPlace()))
                .withSlips(() -> List.of(slip(
                        "midspan-for-maximum", onParabola(askedShear(), own -> own.momentAt(span.length() / 2)))));
        return NumberStep.number(
                        PEAK,
                        WORDS.text("peak.label", span.name()),
                        Symbols.of(beam.structure(), largest),
                        Unit.KNM,
                        value)
                .being(largest, 1);
    }

    private Rule onParabola(Rule shear, ToDoubleFunction<SpanPeak> reading) {
        Rule moment = fromMoments(startMoment);
        return new Rule(
                moment.plus(1, shear).inputs(),
                known -> reading.applyAsDouble(new SpanPeak(
                        moment.formula().applyAsDouble(known), shear.formula().applyAsDouble(known), peak.load())));
    }

    private Rule atOwnPlace() {
        Rule moment = fromMoments(startMoment);
        Rule shear = askedShear();
        return new Rule(
                moment.plus(1, shear).plus(1, PLACE).inputs(),
                known -> new SpanPeak(
                                moment.formula().applyAsDouble(known),
                                shear.formula().applyAsDouble(known),
                                peak.load())
                        .momentAt(known.of(PLACE)));
    }

    private List<Flaw> flaws(Exercise exercise) {
        List<Flaw> flaws = new ArrayList<>(Zeros.among(NumberStep.among(exercise.steps()).stream()
                .filter(step -> step.kind().isMeasured())
                .toList()));
        if (peak.moment() <= 0 || Math.abs(peak.place() / span.length() - 0.5) > 0.5 - MARGIN) {
            flaws.add(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.peak", span.name())));
        }
        return flaws;
    }

    private List<Passage> solution(Optional<FixedPointSteps> fixed, List<Quantity.Local> asked, List<Component> drawn) {
        BeamFormulas formulas = new BeamFormulas(beam);
        List<Passage> passages = new ArrayList<>(working.passages());
        fixed.ifPresent(steps -> passages.add(steps.passage()));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("forces.text"))));
        for (Quantity.Local quantity : asked) {
            blocks.add(formulas.superposed(quantity, forces));
            blocks.add(new Block.Result(forceId(quantity)));
        }
        blocks.add(new Block.Paragraph(WORDS.text("peak.text")));
        blocks.add(new Block.Equation(Text.math("x_0 = \\frac{#1}{#2}", peak.startShear(), peak.load())));
        blocks.add(new Block.Result(PLACE));
        blocks.add(formulas.peak(span, peak));
        blocks.add(new Block.Result(PEAK));
        passages.add(new Passage(WORDS.text("forces.heading"), blocks));
        passages.add(results.finalDiagrams(drawn));
        int checked = working.asked().get(working.asked().size() - 1);
        passages.add(Passage.of(
                WORDS.text("check.heading"),
                new Block.Paragraph(WORDS.text("check.text", beam.support(checked))),
                formulas.substituted(checked, forces.moments(), beam.loads())));
        return passages;
    }
}
