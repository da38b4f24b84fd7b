package org.hyperstat.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.quantity.Place;

/**
 * Finds the section of a member at which an envelope is highest.
 *
 * <p>The zeros of the influence line move with the section, so an envelope is no polynomial. It has peaks only at
 * known breaks and at smooth summits; the breaks are tried from both sides, and each summit is bracketed and climbed.
 */
final class WorstSection {
    private static final int STEPS_PER_MEMBER = 32;
    private static final int LEAST_STEPS = 3;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final double PRECISION = 1e-9;

    /** A climb keeps this share of the length away from breaks, whose own values are known. */
    private static final double MARGIN = 2e-8;

    private static final double LEVEL = 1e-11;

    private final ToDoubleFunction<Place> envelope;
    private final double length;
    private Sample best;

    private record Sample(Place place, double value) {}

    private WorstSection(ToDoubleFunction<Place> envelope, double length) {
        this.envelope = envelope;
        this.length = length;
        best = new Sample(Place.START, envelope.applyAsDouble(Place.START));
    }

    /** The breaks are ascending, from 0 to the member's length. */
    static Place of(ToDoubleFunction<Place> envelope, List<Double> breaks) {
        WorstSection search = new WorstSection(envelope, breaks.get(breaks.size() - 1));
        List<List<Sample>> stretches = new ArrayList<>();
        for (int i = 1; i < breaks.size(); i++) {
            stretches.add(search.sample(breaks.get(i - 1), breaks.get(i)));
        }
        stretches.forEach(search::climbSummits);
        return search.best.place();
    }

    private List<Sample> sample(double from, double to) {
        int steps = Math.max(LEAST_STEPS, (int) Math.ceil(STEPS_PER_MEMBER * (to - from) / length));
        List<Sample> samples = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            Place last = to == length ? Place.END : Place.before(to);
            Place place = step < steps ? Place.at(from + (to - from) * step / steps) : last;
            samples.add(consider(new Sample(place, envelope.applyAsDouble(place))));
        }
        return samples;
    }

    /** A summit cannot rise further above a sample than the samples of its stretch differ among themselves. */
    private void climbSummits(List<Sample> samples) {
        double lowest = samples.stream().mapToDouble(Sample::value).min().orElseThrow();
        for (int i = 0; i < samples.size(); i++) {
            Sample before = samples.get(Math.max(0, i - 1));
            Sample after = samples.get(Math.min(samples.size() - 1, i + 1));
            double value = samples.get(i).value();
            double rise = value - lowest;
            if (value >= Math.max(before.value(), after.value())
                    && rise > LEVEL * Math.abs(value)
                    && value + rise >= best.value()) {
                double from = before.place().on(length) / length + MARGIN;
                double to = after.place().on(length) / length - MARGIN;
                if (from < to) {
                    climb(from, to);
                }
            }
        }
    }

    /** A golden-section search between two shares of the length; it needs no slope, so a kink does no harm. */
    private void climb(double from, double to) {
        double near = from;
        double far = to;
        Sample summit = sampleAt(near + GOLDEN * (far - near));
        while (Math.abs(far - near) > PRECISION) {
            double share = near + (1 - GOLDEN) * (far - near);
            Sample trial = sampleAt(share);
            if (trial.value() > summit.value()) {
                near = summit.place().distance() / length;
                summit = trial;
            } else {
                far = near;
                near = share;
            }
        }
        consider(summit);
    }

    private Sample sampleAt(double share) {
        Place place = Place.at(share * length);
        return new Sample(place, envelope.applyAsDouble(place));
    }

    private Sample consider(Sample sample) {
        if (sample.value() - best.value() > LEVEL * Math.abs(best.value())) {
            best = sample;
        }
        return sample;
    }
}
