package org.hyperstat.topic.influence;

import static org.hyperstat.topic.influence.InfluenceTopic.WORDS;
import static org.hyperstat.topic.influence.InfluenceTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.BeamFormulas;
import org.hyperstat.topic.continuous.BeamLine;
import org.hyperstat.topic.continuous.BeamLoad;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Effect;
import org.hyperstat.topic.continuous.EquationSteps;
import org.hyperstat.topic.statics.Symbols;

/** The steps that give an influence line its numbers: the moments of the deflected shape, ordinates and areas. */
final class LineSteps {
    private final DeflectedLine line;
    private final ContinuousBeam beam;
    private final Effect effect;
    private final EquationSteps equations;

    /** A place whose ordinate is asked; {@code name} is the subscript of its η. */
    record Station(String name, Bay bay, double position) {
        String id() {
            return "eta_" + name;
        }
    }

    LineSteps(DeflectedLine line, EquationSteps equations) {
        this.line = line;
        this.equations = equations;
        beam = line.beam();
        effect = line.effect();
    }

    /** Areas are numbered as the line loads are. */
    String areaId(Bay bay) {
        List<Bay> covered = beam.loads().stream()
                .filter(BeamLoad::uniform)
                .map(BeamLoad::bay)
                .toList();
        return "area_" + (covered.indexOf(bay) + 1);
    }

    Part momentsPart() {
        return Part.of(
                WORDS.text("forced.heading"),
                Text.of(forcing(), WORDS.text("forced.instruction")),
                beam.unknowns().stream().map(this::momentStep).toList());
    }

    NumberStep ordinate(Station station) {
        Bay bay = station.bay();
        double position = station.position();
        ToDoubleFunction<BeamLine> reading = any -> any.at(bay, position);
        Value value = value(bay, reading).withSlips(() -> {
            List<Slip> slips = new ArrayList<>(List.of(slip("hinged-line-left-out", bending(bay, reading))));
            if (!bay.isOverhang()) {
                Rule swapped = bending(bay, any -> any.at(bay, bay.length() - position));
                slips.add(slip(
                        "span-ends-swapped",
                        Rule.constant(effect.at(bay, position)).plus(1, swapped)));
            }
            return slips;
        });
        return NumberStep.number(
                        station.id(),
                        WORDS.text(
                                "ordinate.label",
                                bay.name(),
                                Unit.M.after(position),
                                bay.member().from().name()),
                        Text.math("η_{#1}", station.name()),
                        Unit.ofPowers(0, lengthPower()).under(Unit.Cause.UNIT_LOAD),
                        value)
                .like("ordinate")
                .being(new Quantity.Influence(effect.quantity(), bay.name(), Place.at(position)), 1);
    }

    NumberStep area(Bay bay) {
        Value value = value(bay, any -> any.area(bay))
                .withSlips(() -> List.of(
                        slip("hinged-line-left-out", bending(bay, any -> any.area(bay))),
                        slip(
                                "area-as-triangle",
                                Rule.constant(effect.area(bay))
                                        .plus(bay.length() / 2, bending(bay, any -> any.at(bay, bay.length() / 2))))));
        Structure covered = beam.structure().withLoads(List.of(Load.Line.uniform(bay.member(), Load.Direction.Y, -1)));
        return NumberStep.number(
                        areaId(bay),
                        WORDS.text("area.label", bay.name()),
                        Text.math("A_{#1}", bay.name()),
                        Unit.ofPowers(0, lengthPower() + 1).under(Unit.Cause.UNIT_LOAD),
                        value)
                .like("area")
                .being(effect.quantity(), 1, covered);
    }

    Passage momentsPassage() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Text.of(forcing(), WORDS.text("forced.text"))));
        blocks.add(new Block.Equation(Text.join(
                ";  ",
                beam.unknowns().stream()
                        .map(k -> Text.math("c_{#1} = #2", beam.support(k), effect.share(k)))
                        .toList())));
        blocks.addAll(new BeamFormulas(beam).equations("m", line::loadTerm));
        beam.unknowns().forEach(k -> blocks.add(new Block.Result(momentId(k))));
        return new Passage(WORDS.text("forced.heading"), blocks);
    }

    List<Block> worked(Station station) {
        Bay bay = station.bay();
        return List.of(
                formula(Text.math("η_{#1}", station.name()), bay, any -> any.at(bay, station.position())),
                new Block.Result(station.id()));
    }

    List<Block> workedArea(Bay bay) {
        return List.of(
                formula(Text.math("A_{#1}", bay.name()), bay, any -> any.area(bay)), new Block.Result(areaId(bay)));
    }

    /** The line with the ordinates of these stations. */
    Block picture(List<Station> stations) {
        DiagramDrawing drawing = new LinePictures(beam, effect).of(line).withoutValues();
        for (Station station : stations) {
            drawing = drawing.ordinateAt(station.bay().name(), Place.at(station.position()));
        }
        return Block.Illustrations.of(
                drawing, WORDS.text("line.caption", Symbols.of(beam.structure(), effect.quantity())));
    }

    /**
     * Holds each m_k against the stiffness method's line. In a span that line less the hinged beam's is a cubic, whose
     * values at the third points give both end moments.
     */
    void confirm() {
        Function<String, Curve> second = StiffnessMethod.influenceLine(beam.structure(), effect.quantity());
        for (int k : beam.unknowns()) {
            Bay span = beam.spans().get(Math.max(0, k - 1));
            double[] bending = new double[2];
            for (int third = 1; third <= 2; third++) {
                double position = third * span.length() / 3;
                // A curve gives the value beyond a jump, so the hinged beam is read there too.
                bending[third - 1] = second.apply(span.name()).at(position) - effect.at(span, Math.nextUp(position));
            }
            double near = bending[k == 0 ? 0 : 1];
            double far = bending[k == 0 ? 1 : 0];
            // ω is 10/27 at the nearer third point and 8/27 at the other.
            double moment = 4.5 * (10 * near - 8 * far) / (span.length() * beam.reducedLength(span.span()));
            Value.requireAgreement(momentId(k), line.moment(k), moment);
        }
    }

    private Text forcing() {
        return WORDS.text("forced." + effect.quantity().component(), Symbols.of(beam.structure(), effect.quantity()));
    }

    private NumberStep momentStep(int k) {
        EquationSteps.Case forced =
                new EquationSteps.Case(i -> Rule.constant(line.loadTerm(i)), beam.unknowns(), this::momentId);
        Value value = Value.of(line.moment(k))
                .from(() -> equations.momentRules(k, forced))
                .withSlips(() -> List.of(slip(
                        "factor-six-left-out",
                        Rule.constant(0)
                                .plus(1.0 / 6, equations.momentRules(k, forced).get(0)))));
        return NumberStep.number(
                        momentId(k),
                        WORDS.text("forced.label", beam.support(k)),
                        Text.math("m_{#1}", beam.support(k)),
                        Unit.ofPowers(0, lengthPower() - 2),
                        value)
                .like("forced");
    }

    /** {@code reading} takes an ordinate or an area from any line. */
    private Value value(Bay bay, ToDoubleFunction<BeamLine> reading) {
        return Value.of(reading.applyAsDouble(line))
                .from(() -> List.of(Rule.constant(reading.applyAsDouble(effect)).plus(1, bending(bay, reading))));
    }

    private Rule bending(Bay bay, ToDoubleFunction<BeamLine> reading) {
        Rule sum = Rule.constant(0);
        for (int k : line.ends(bay)) {
            sum = sum.plus(reading.applyAsDouble(beam.endTerm(k, bay.span())) / 6, momentId(k));
        }
        return sum.times(equations.reducedLength(bay.span()));
    }

    private Block formula(Text symbol, Bay bay, ToDoubleFunction<BeamLine> reading) {
        double length = beam.spans().get(bay.span()).length();
        String sum = line.ends(bay).stream()
                .map(k -> Figures.factor(line.moment(k)) + " · "
                        + Figures.factor(reading.applyAsDouble(beam.endTerm(k, bay.span())) / length))
                .collect(Collectors.joining(" + "));
        return new Block.Equation(Text.math(
                "#1 = #2 + \\frac{#3 · #4}{6} [" + sum + "]",
                symbol,
                reading.applyAsDouble(effect),
                length,
                beam.reducedLength(bay.span())));
    }

    /** The ordinates of a moment are lengths, and those of a force pure numbers. */
    private int lengthPower() {
        return effect.quantity().component() == Component.M ? 1 : 0;
    }

    private String momentId(int k) {
        return "forced_" + beam.number(k);
    }
}
