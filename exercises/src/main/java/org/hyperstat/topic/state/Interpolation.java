package org.hyperstat.topic.state;

/**
 * The ways in which a student goes on from a wrong state. Its ordinates do not say how it runs between them, and a step
 * that follows by any of these ways is follow-through.
 */
public enum Interpolation {
    /** Each stretch is taken as it was drawn, with the curve that its load gives it. */
    BY_STRETCH,
    /** One smooth curve runs through the ends and the middle of a loaded stretch, or of a curved member. */
    SMOOTH,
    /** If all its values are too large by one factor, so are all forces that were not asked; otherwise as {@link #SMOOTH}. */
    SCALED
}
