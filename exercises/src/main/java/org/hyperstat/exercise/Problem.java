package org.hyperstat.exercise;

/**
 * Everything that was drawn or given: the structure, and what is asked of it.
 *
 * <p>A problem is a record of plain values, structures and quantities. Attempts store it as JSON under the names of its
 * components, so those names are a stored format.
 */
public interface Problem {
    /** Applies the method. This is a pure function. */
    Exercise pose();

    /** The same with options, which must be among those that the problem's {@link Family} offers. */
    default Exercise pose(Options options) {
        return switch (options.depth()) {
            case STEPS -> pose();
            case BRIEF -> pose().inBrief(outline());
            case FULL -> poseInFull();
        };
    }

    /** The steps that matter most, which are asked at the depth {@code brief}. */
    default Outline outline() {
        return Outline.DEFAULT;
    }

    /** Applies the method and asks for every state whole. A method that has no states asks for its usual steps. */
    default Exercise poseInFull() {
        return pose();
    }
}
