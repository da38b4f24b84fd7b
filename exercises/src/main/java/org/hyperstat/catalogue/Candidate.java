package org.hyperstat.catalogue;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Problem;

/** A draw that may yet be passed over. Checking its keys costs about as much as drawing it, so that waits until it is taken. */
public final class Candidate {
    private final Variant unchecked;

    private Candidate(Variant unchecked) {
        this.unchecked = unchecked;
    }

    /** The draw that {@link Catalogue#variant(Family, int, long)} would give. */
    public static Candidate of(Family family, int level, long seed) {
        return of(family, level, seed, Options.DEFAULT);
    }

    /** The same with options. */
    public static Candidate of(Family family, int level, long seed, Options options) {
        return new Candidate(Catalogue.draw(family, level, seed, options));
    }

    public Problem problem() {
        return unchecked.problem();
    }

    /** For comparing it with others; its keys are not to be handed out. */
    public Exercise exercise() {
        return unchecked.exercise();
    }

    /**
     * Takes it, by checking its keys.
     *
     * @throws IllegalStateException if a key fails the check
     */
    public Variant checked() {
        KeyCheck.verify(unchecked.exercise());
        return unchecked;
    }
}
