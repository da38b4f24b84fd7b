package org.hyperstat.exercise;

import org.hyperstat.text.Text;

/** A reason why a solvable problem is still no good exercise. A family draws again; a template's trial reports it. */
public record Flaw(Kind kind, Text reason) {
    /** What is wrong. */
    public enum Kind {
        ILL_CONDITIONED,
        ACCIDENTAL_ZERO,
        IMPLAUSIBLE,
        UNSUITABLE
    }
}
