package org.hyperstat.topic.continuous;

/**
 * A downward load on a bay.
 *
 * @param uniform whether it is a line load over the whole bay, as against a force
 * @param at where a force stands
 */
public record BeamLoad(Bay bay, boolean uniform, double at, double size) {
    public static BeamLoad uniform(Bay bay, double intensity) {
        return new BeamLoad(bay, true, 0, intensity);
    }

    public static BeamLoad force(Bay bay, double at, double size) {
        return new BeamLoad(bay, false, at, size);
    }
}
