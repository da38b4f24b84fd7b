package org.hyperstat.exercise;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much of the work an exercise asks for. The problem and its keys are the same at every depth. */
public enum Depth {
    /** The main steps of the method. */
    STEPS,
    /** At most twelve answers, for paper. */
    BRIEF,
    /** The steps, with every state given whole. */
    FULL;

    /** The depth that flags, files and codes write like that. */
    public static Optional<Depth> read(String text) {
        return Arrays.stream(values())
                .filter(depth -> depth.toString().equalsIgnoreCase(text.strip()))
                .findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
