package org.hyperstat.topic.continuous;

import org.hyperstat.exercise.Terms;

/** The top of the moment parabola in a span under a uniform load, from the moment and shear at its left end. */
public record SpanPeak(double startMoment, double startShear, double load) {
    /** The end moments, their difference, its quotient by the span, and the sum. */
    private static final int SHEAR_ROUNDINGS = 4;

    /** Where the shear force passes through zero. */
    public double place() {
        return startShear / load;
    }

    public double moment() {
        return momentAt(place());
    }

    public double momentAt(double x) {
        return startMoment + startShear * x - load * x * x / 2;
    }

    /** The {@link Terms} of the peak in a span of that length. The shear force is squared, so its own terms count twice. */
    public double terms(double span) {
        return Terms.of(
                startMoment,
                moment() - startMoment,
                Terms.rounded(SHEAR_ROUNDINGS, place() * Terms.of(startShear, load * span / 2)));
    }
}
