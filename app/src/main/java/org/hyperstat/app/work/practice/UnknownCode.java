package org.hyperstat.app.work.practice;

import org.hyperstat.exercise.Family;
import org.jspecify.annotations.Nullable;

/** Says why a code opens no exercise. */
final class UnknownCode extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Cause cause;
    final String typed;
    final transient @Nullable Family nearest;

    enum Cause {
        MALFORMED,
        UNKNOWN,
        /** The family does not offer an option that the code names. */
        OPTION,
        SECRET
    }

    /**
     * Makes the refusal.
     *
     * @param typed what to show again, to be corrected
     * @param nearest the family that was probably meant
     */
    UnknownCode(Cause cause, String typed, @Nullable Family nearest) {
        super(cause.name(), null, false, false);
        this.cause = cause;
        this.typed = typed;
        this.nearest = nearest;
    }
}
