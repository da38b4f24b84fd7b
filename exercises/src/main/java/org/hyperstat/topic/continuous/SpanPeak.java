package org.hyperstat.topic.continuous;

/** The top of the moment parabola in a span under a uniform load, from the moment and shear at its left end. */
public record SpanPeak(double startMoment, double startShear, double load) {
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
}
