package org.hyperstat.topic.influence;

import static org.hyperstat.topic.influence.InfluenceTopic.WORDS;
import static org.hyperstat.topic.influence.InfluenceTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.continuous.Effect;
import org.hyperstat.topic.continuous.EquationSteps;
import org.hyperstat.topic.influence.LineSteps.Station;
import org.hyperstat.topic.statics.Symbols;

/**
 * Adds a pair of axles to the largest moment in a span's section, or to the shear force at a span's end. Both lines fall
 * away from a peak in the section, so the heavier axle stands there and the other on the higher side.
 */
final class AxleSteps {
    private static final String TOTAL = "with_axles";
    private static final int SAMPLES = 8;

    /** Leaves room for what the samples miss. */
    private static final double CLEARLY_LOWER = 0.9;

    private final ExtremeSteps extreme;
    private final Effect effect;
    private final LineSteps steps;
    private final double heavy;
    private final double light;
    private final int sign;

    /** The peak of a shear force's line is 1, and is not asked. */
    private final List<Station> peak;

    private final List<Station> beside = new ArrayList<>();

    AxleSteps(ExtremeSteps extreme, EquationSteps equations, List<LiveLoad.Axle> axles) {
        this.extreme = extreme;
        effect = extreme.line().effect();
        steps = new LineSteps(extreme.line(), equations);
        heavy = -Math.min(axles.get(0).fy(), axles.get(1).fy());
        light = -Math.max(axles.get(0).fy(), axles.get(1).fy());
        sign = extreme.bound() == Quantity.Bound.MAX ? 1 : -1;
        peak = effect.quantity().component() == Component.M
                ? List.of(new Station("s", effect.home(), effect.position()))
                : List.of();
        double spacing = axles.get(1).offset() - axles.get(0).offset();
        for (double position : new double[] {effect.position() - spacing, effect.position() + spacing}) {
            if (position > 0 && position < effect.home().length()) {
                double round = Figures.rounded(position, 12).doubleValue();
                beside.add(new Station(String.valueOf(beside.size() + 1), effect.home(), round));
            }
        }
    }

    List<Part> parts() {
        List<NumberStep> asked =
                new ArrayList<>(stations().stream().map(steps::ordinate).toList());
        Value value = Value.of(extreme.value() + heavy * peakOrdinate() + light * besideOrdinate())
                .from(() -> List.of(total(heavy, light)))
                .withSlips(() -> List.of(
                        slip("both-axles-on-peak", total(heavy + light, 0)),
                        slip("lighter-axle-on-peak", total(light, heavy)),
                        slip("second-axle-left-out", total(heavy, 0))));
        asked.add(NumberStep.number(
                        TOTAL,
                        WORDS.text("axles.label"),
                        extreme.symbol(),
                        Symbols.unit(effect.quantity().component()),
                        value)
                .worth(2)
                .being(new Quantity.Envelope(extreme.bound(), effect.quantity()), 1));
        return List.of(
                steps.momentsPart(),
                Part.of(WORDS.text("axles.heading"), WORDS.text("axles.instruction", extreme.symbol()), asked));
    }

    void confirm() {
        steps.confirm();
    }

    /** Beside a short span, the line may be higher over its neighbour than where the second axle is put. */
    boolean standsAtThePeak() {
        DeflectedLine line = extreme.line();
        return line.beam().bays().stream()
                .filter(bay -> !bay.equals(effect.home()))
                .allMatch(bay -> IntStream.rangeClosed(0, SAMPLES)
                        .allMatch(i -> sign * line.at(bay, i * bay.length() / SAMPLES)
                                < CLEARLY_LOWER * sign * besideOrdinate()));
    }

    List<Passage> passages() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("ordinates.text"))));
        stations().forEach(station -> blocks.addAll(steps.worked(station)));
        blocks.add(steps.picture(stations()));
        blocks.add(new Block.Paragraph(WORDS.text(peak.isEmpty() ? "axles.shear" : "axles.moment", sign)));
        blocks.add(new Block.Equation(Text.math(
                "#1 = #2 + #3 · " + Figures.factor(peakOrdinate()) + " + #4 · " + Figures.factor(besideOrdinate()),
                extreme.symbol(),
                extreme.value(),
                heavy,
                light)));
        blocks.add(new Block.Result(TOTAL));
        return List.of(steps.momentsPassage(), new Passage(WORDS.text("axles.heading"), blocks));
    }

    private List<Station> stations() {
        return Stream.concat(peak.stream(), beside.stream()).toList();
    }

    private double peakOrdinate() {
        return peak.isEmpty() ? sign : extreme.line().at(effect.home(), effect.position());
    }

    private double besideOrdinate() {
        return worst(station -> extreme.line().at(station.bay(), station.position()));
    }

    private double worst(ToDoubleFunction<Station> ordinate) {
        return sign
                * beside.stream()
                        .mapToDouble(station -> sign * ordinate.applyAsDouble(station))
                        .max()
                        .orElseThrow();
    }

    private Rule total(double onPeak, double besidePeak) {
        Rule second =
                new Rule(beside.stream().map(Station::id).toList(), known -> worst(station -> known.of(station.id())));
        return Rule.of(extreme.id(), 1)
                .plus(
                        onPeak,
                        peak.isEmpty()
                                ? Rule.constant(sign)
                                : Rule.of(peak.get(0).id(), 1))
                .plus(besidePeak, second);
    }
}
