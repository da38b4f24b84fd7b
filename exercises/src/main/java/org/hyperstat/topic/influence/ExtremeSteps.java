package org.hyperstat.topic.influence;

import static org.hyperstat.topic.influence.InfluenceTopic.WORDS;
import static org.hyperstat.topic.influence.InfluenceTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.BeamForces;
import org.hyperstat.topic.continuous.BeamFormulas;
import org.hyperstat.topic.continuous.BeamLoad;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Effect;
import org.hyperstat.topic.continuous.SpanPeak;
import org.hyperstat.topic.statics.Symbols;

/** One extreme under dead and live load: the bays to load, read off its influence line, and then its value. */
final class ExtremeSteps {
    private final LoadCases cases;
    private final ContinuousBeam beam;
    private final Quantity.Bound bound;

    /** Whether the section is sought too, as it is for the largest moment of a span. */
    private final boolean alongSpan;

    private final DeflectedLine line;
    private final List<Bay> loaded;
    private final List<List<Bay>> patterns;
    private final BeamForces forces;
    private final String id;

    /** {@code extreme} is one at a point, or the largest moment along a span. */
    ExtremeSteps(LoadCases cases, Quantity extreme, int number) {
        this.cases = cases;
        beam = cases.beam();
        alongSpan = extreme instanceof Quantity.AlongMember;
        bound = extreme instanceof Quantity.Envelope envelope ? envelope.bound() : Quantity.Bound.MAX;
        line = new DeflectedLine(beam, section(beam, extreme));
        loaded = line.worstBays(bound);
        patterns = Patterns.of(beam.bays());
        forces = cases.under(loaded);
        id = "extreme_" + number;
    }

    /** All sections between the fixed points of a span have the same pattern, so its middle stands for them. */
    static Quantity.Local section(ContinuousBeam beam, Quantity extreme) {
        if (extreme instanceof Quantity.AlongMember along) {
            return Quantity.atSection(
                    along.member(),
                    Component.M,
                    Place.at(beam.bay(along.member()).length() / 2));
        }
        return ((Quantity.Envelope) extreme).of();
    }

    String id() {
        return id;
    }

    DeflectedLine line() {
        return line;
    }

    Quantity.Bound bound() {
        return bound;
    }

    double value() {
        return alongSpan ? peak().moment() : forces.value(line.effect().quantity());
    }

    Text symbol() {
        Text of = alongSpan
                ? Text.math("M_{#1}", line.effect().home().name())
                : Symbols.of(beam.structure(), line.effect().quantity());
        return Text.math("\\text{" + bound + "} #1", of);
    }

    SystemDrawing marked(SystemDrawing drawing) {
        return alongSpan ? drawing : new LinePictures(beam, line.effect()).marked(drawing);
    }

    /** No fixed point lies in the middle third of a span, so only there is the pattern sure to hold for the peak. */
    boolean hasItsPattern() {
        return !alongSpan
                || (peak().moment() > 0
                        && Math.abs(peak().place() / line.effect().home().length() - 0.5) < 1.0 / 6);
    }

    /** {@code structure} is the one with the line load as its only live load. */
    Part part(Structure structure) {
        Quantity.Local quantity = line.effect().quantity();
        Text what = alongSpan
                ? WORDS.text("extreme.span", line.effect().home().name())
                : WORDS.text("extreme." + bound, Symbols.label(structure, quantity));
        Quantity.Local where = alongSpan
                ? Quantity.atSection(line.effect().home().name(), Component.M, Place.at(peak().place()))
                : quantity;
        Value value = Value.of(value())
                .from(() -> List.of(rule(cases.dead(), SpanPeak::moment)))
                .withTerms(() -> alongSpan ? peak().terms(line.effect().home().length()) : 0)
                .withSlips(() -> List.of(
                        slip("dead-load-left-out", rule(0, 0, SpanPeak::moment)),
                        slip("dead-load-patterned", rule(0, SpanPeak::moment)),
                        slip(
                                "midspan-for-maximum",
                                rule(
                                        cases.dead(),
                                        peak -> peak.momentAt(line.effect().position())))));
        NumberStep size = NumberStep.number(
                        id, WORDS.text("extreme.label"), symbol(), Symbols.unit(quantity.component()), value)
                .worth(2)
                .being(new Quantity.Envelope(bound, where), 1, structure.equals(beam.structure()) ? null : structure);
        return Part.of(what, Text.EMPTY, List.of(patternStep(), size));
    }

    Passage passage(Text heading) {
        BeamFormulas formulas = new BeamFormulas(beam);
        Quantity.Local quantity = line.effect().quantity();
        SystemDrawing system = SystemDrawing.of(beam.structure()).bare();
        for (Bay bay : loaded) {
            system = system.highlight(bay.name());
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.Illustrations.of(
                new LinePictures(beam, line.effect()).of(line).withoutValues().over(system),
                WORDS.text("line.caption", Symbols.of(beam.structure(), quantity))));
        blocks.add(new Block.Paragraph(
                WORDS.text(alongSpan ? "pattern.span" : "pattern." + bound, Patterns.names(loaded, ", "))));
        blocks.add(new Block.Result(patternId()));
        line.effect().supports().forEach(k -> blocks.add(cases.sum(k, loaded)));
        if (alongSpan) {
            if (line.effect().home().span() == 0 && beam.bays().get(0).isOverhang()) {
                blocks.add(formulas.superposed(atStart(Component.M), forces));
            }
            blocks.add(formulas.superposed(atStart(Component.V), forces));
            blocks.add(formulas.peak(line.effect().home(), peak()));
        } else if (beam.unknowns().stream().map(beam::moment).noneMatch(quantity::equals)) {
            blocks.add(formulas.superposed(quantity, forces));
        }
        blocks.add(new Block.Result(id));
        return new Passage(heading, blocks);
    }

    private ChoiceStep patternStep() {
        List<ChoiceStep.Option> options = patterns.stream()
                .map(pattern ->
                        ChoiceStep.Option.of(Patterns.names(pattern, "_"), Text.literal(Patterns.names(pattern, ", "))))
                .toList();
        return ChoiceStep.of(patternId(), WORDS.text("pattern.label"), options, Patterns.names(loaded, "_"))
                .with(value -> value.withSlips(this::patternSlips));
    }

    private List<Slip> patternSlips() {
        List<Slip> slips = new ArrayList<>();
        int reversed = patterns.indexOf(Patterns.rest(beam.bays(), loaded));
        if (reversed >= 0) {
            slips.add(slip("all-spans-loaded", Rule.constant(patterns.indexOf(beam.bays()))));
            slips.add(slip("pattern-reversed", Rule.constant(reversed)));
        }
        return slips;
    }

    private Rule rule(double deadElsewhere, ToDoubleFunction<SpanPeak> reading) {
        return rule(cases.dead(), deadElsewhere, reading);
    }

    /** From the student's own pattern and load cases, with that dead load on the chosen bays and on the others. */
    private Rule rule(double deadOnChosen, double deadElsewhere, ToDoubleFunction<SpanPeak> reading) {
        Effect effect = line.effect();
        Effect moment = new Effect(beam, atStart(Component.M));
        Effect shear = new Effect(beam, atStart(Component.V));
        List<String> inputs = new ArrayList<>(cases.fields(List.of(effect)));
        inputs.add(patternId());
        return new Rule(inputs, known -> {
            List<Bay> chosen = patterns.get((int) known.of(patternId()));
            ToDoubleFunction<Bay> intensity = bay -> chosen.contains(bay) ? deadOnChosen + cases.live() : deadElsewhere;
            List<BeamLoad> loads = cases.loads(intensity);
            if (!alongSpan) {
                return cases.summed(effect, loads, known);
            }
            return reading.applyAsDouble(new SpanPeak(
                    cases.summed(moment, loads, known),
                    cases.summed(shear, loads, known),
                    intensity.applyAsDouble(effect.home())));
        });
    }

    private SpanPeak peak() {
        return new SpanPeak(
                forces.value(atStart(Component.M)), forces.value(atStart(Component.V)), cases.dead() + cases.live());
    }

    private Quantity.Local atStart(Component force) {
        return Quantity.atSection(line.effect().home().name(), force, Place.START);
    }

    private String patternId() {
        return id + "_spans";
    }
}
