package org.hyperstat.exercise;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a problem is put to the student. Options never change what is drawn for a seed. This is no record, so that a
 * further option changes no signature.
 */
public final class Options {
    /** The exercises of release 1.0.0. */
    public static final Options DEFAULT = new Options(Depth.STEPS);

    private final Depth depth;

    private Options(Depth depth) {
        this.depth = depth;
    }

    /** Reads what {@link #toString} writes; empty if the text names no options, or names a default. */
    public static Optional<Options> read(String text) {
        return text.isEmpty()
                ? Optional.of(DEFAULT)
                : Depth.read(text).map(DEFAULT::with).filter(options -> !options.isDefault());
    }

    public Depth depth() {
        return depth;
    }

    public Options with(Depth other) {
        return new Options(other);
    }

    public boolean isDefault() {
        return equals(DEFAULT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options options && depth == options.depth;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The options that are not the default, as codes, stored problems and the database hold them; empty for none. */
    @Override
    public String toString() {
        return depth == Depth.STEPS ? "" : depth.toString();
    }
}
