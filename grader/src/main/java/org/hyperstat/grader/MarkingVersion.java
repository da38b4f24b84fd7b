package org.hyperstat.grader;

import java.util.Arrays;

/**
 * An edition of the way answers are marked. Graded work stores the one that it was issued with, so an upgrade changes
 * none of its marks. Any change that could alter a mark therefore applies from a new version on.
 */
public enum MarkingVersion {
    /** The marking of release 1.0.0. */
    V1,

    /** Adds misreadings, a tolerance that follows the arithmetic, and the need of follow-through for a footing. */
    V2;

    /** The version for practice, for new graded work and after a regrade. */
    public static MarkingVersion newest() {
        return values()[values().length - 1];
    }

    /**
     * The version that is stored under that number.
     *
     * @throws IllegalArgumentException if this release does not have it
     */
    public static MarkingVersion numbered(int number) {
        return Arrays.stream(values())
                .filter(version -> version.number() == number)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "marking version " + number + " belongs to a newer release of Hyperstat"));
    }

    /** Whether this version has what that one introduced. */
    boolean includes(MarkingVersion other) {
        return compareTo(other) >= 0;
    }

    public int number() {
        return Integer.parseInt(name().substring(1));
    }
}
