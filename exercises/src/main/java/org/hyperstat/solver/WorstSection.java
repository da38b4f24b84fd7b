package org.hyperstat.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Grid;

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

    /**
     * {@code breaks} are those of the permanent loads, from 0 to the member's length; {@code inStep} are sections at
     * which the worst train may gain or lose an axle.
     */
    static Place of(ToDoubleFunction<Place> envelope, List<Double> breaks, List<Double> inStep) {
        double length = breaks.get(breaks.size() - 1);
        List<Double> all = new ArrayList<>(breaks);
        List<Double> onMember = Grid.straight(length, inStep).breaks();
        // A long train has too many such sections to try each, and its summits are found like any others.
        int stride = 1 + onMember.size() / STEPS_PER_MEMBER;
        for (int i = 0; i < onMember.size(); i += stride) {
            all.add(onMember.get(i));
        }
        List<Double> ends = Grid.straight(length, all).breaks();
        WorstSection search = new WorstSection(envelope, length);
        List<List<Sample>> stretches = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            stretches.add(search.sample(ends.get(i - 1), ends.get(i)));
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

    /** A rounded summit rises less above a sample than that sample above its lower neighbour; twice that is allowed. */
    private void climbSummits(List<Sample> samples) {

        for (int i = 0; i < samples.size(); i++) {
            Sample before = samples.get(Math.max(0, i - 1));
            Sample after = samples.get(Math.min(samples.size() - 1, i + 1));
            double value = samples.get(i).value();
            // The end of a stretch may be level with its one neighbour, with the summit between the two.
            double lowest = Math.min(
                    samples.get(Math.max(0, Math.min(i - 1, samples.size() - 3)))
                            .value(),
                    samples.get(Math.min(samples.size() - 1, Math.max(i + 1, 2)))
                            .value());
            double rise = 2 * (value - lowest);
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
