package org.hyperstat.app.authoring.assignments;

import java.util.Arrays;
import org.hyperstat.app.identity.access.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The fields with which a page asks to be shown the effect of its form first. A form without them takes effect at once.
 *
 * @param confirmed the {@link #seal} of the change whose effect was shown
 */
public record Confirmation(@Nullable Boolean ask, @Nullable String confirmed) {
    /** Stands for exactly this change, so that a form which is edited after its preview is previewed again. */
    public static String seal(Object... change) {
        return Tokens.hash(Arrays.toString(change));
    }

    /** Whether the effect of the change with that seal has yet to be shown. */
    public boolean awaits(String seal) {
        return Boolean.TRUE.equals(ask) && !seal.equals(confirmed);
    }
}
