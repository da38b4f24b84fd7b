package org.hyperstat.topic.pulsating;

import static org.hyperstat.topic.pulsating.PulsatingTopic.WORDS;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyperstat.drawing.Plot;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** The resonance curve and the stability chart of the first mode. */
final class Charts {
    private static final double LOWEST_RATIO = 0.4;
    private static final double HIGHEST_RATIO = 2.4;
    private static final int SAMPLES = 80;
    private static final int EDGE_SAMPLES = 24;

    private Charts() {}

    /** The numerical curve, with the keys as points on it. */
    static Plot resonance(PulsatingSteps steps, double decrement) {
        double pulsation = steps.key(Asked.PULSATION);
        double lever = steps.key(steps.lever());
        Oscillator oscillator = new Oscillator(pulsation, decrement);
        List<Point> curve = ratios(decrement)
                .mapToObj(ratio -> new Point(ratio, lever * oscillator.amplitude(ratio)))
                .toList();
        double bottom = curve.get(curve.size() - 1).y() / 2;
        double top = 3 * steps.key(Asked.PEAK_AMPLITUDE);
        Plot plot = Plot.of(
                        WORDS.text("curve.description", steps.key(Asked.PEAK_AMPLITUDE)),
                        Plot.Scale.linear(ratioLabel(), LOWEST_RATIO, HIGHEST_RATIO),
                        Plot.Scale.logarithmic(WORDS.text("curve.amplitude"), bottom, top))
                .curve(Text.EMPTY, curve)
                .point(new Point(steps.key(Asked.RATIO), steps.key(Asked.AMPLITUDE)), Asked.AMPLITUDE.symbol())
                .point(new Point(1, steps.key(Asked.PEAK_AMPLITUDE)), Asked.PEAK_AMPLITUDE.symbol());
        if (steps.asks(Asked.HALF_AMPLITUDE)) {
            plot = plot.point(new Point(0.5, steps.key(Asked.HALF_AMPLITUDE)), Asked.HALF_AMPLITUDE.symbol());
        }
        if (steps.growingModes() == 0) {
            return plot;
        }
        double from = Resonance.edge(pulsation, decrement, -1);
        double to = Resonance.edge(pulsation, decrement, 1);
        return plot.region(
                Text.EMPTY,
                List.of(new Point(from, bottom), new Point(to, bottom), new Point(to, top), new Point(from, top)));
    }

    /** The region of growth about ω = 2ω₁, with and without damping, and the bar's place in it. */
    static Plot stability(double pulsation, double decrement) {
        double threshold = Resonance.threshold(decrement);
        double top = 1.8 * Math.max(pulsation, threshold);
        // Close to the axis the label would land among the ticks.
        Text tipLabel = threshold > top / 10 ? Asked.THRESHOLD.symbol() : Text.EMPTY;
        return Plot.of(
                        WORDS.text("chart.description", threshold, pulsation),
                        Plot.Scale.linear(ratioLabel(), 2 - 0.7 * top, 2 + 0.7 * top),
                        Plot.Scale.linear(Text.math("ε"), 0, top))
                .region(Text.EMPTY, edges(top, decrement))
                .dashed(Text.EMPTY, edges(top, 0))
                .point(new Point(2, pulsation), Asked.PULSATION.symbol())
                .point(new Point(2, threshold), tipLabel);
    }

    /** Down the lower edge and up the upper one, in smaller steps round the tip. */
    private static List<Point> edges(double top, double decrement) {
        double threshold = Resonance.threshold(decrement);
        return IntStream.rangeClosed(-EDGE_SAMPLES, EDGE_SAMPLES)
                .mapToObj(i -> {
                    double pulsation = threshold + (top - threshold) * i * i / (EDGE_SAMPLES * EDGE_SAMPLES);
                    return new Point(Resonance.edge(pulsation, decrement, Integer.signum(i)), pulsation);
                })
                .toList();
    }

    /** Evenly spread, and ever closer toward the two peaks, which are only about ϑ/π wide. */
    private static DoubleStream ratios(double decrement) {
        DoubleStream even = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> LOWEST_RATIO + (HIGHEST_RATIO - LOWEST_RATIO) * i / SAMPLES);
        DoubleStream near = DoubleStream.iterate(decrement / 40, offset -> offset < 0.1, offset -> 1.5 * offset)
                .flatMap(offset -> DoubleStream.of(1 - offset, 1 + offset, (1 - offset) / 2, (1 + offset) / 2));
        return DoubleStream.concat(even, near).sorted();
    }

    private static Text ratioLabel() {
        return Text.math("r = ω/ω_1");
    }
}
