package org.hyperstat.app.authoring.templates;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The editor's form.
 *
 * @param then the button: save, another, or else only try
 * @param sample the seed of the first sample
 * @param progress whether a page with the progress will do as the answer
 */
record TemplateDraft(
        @Nullable String source,
        @Nullable String then,
        @Nullable Integer sample,
        @Nullable Boolean progress) {
    String text() {
        return Objects.toString(source, "").replace("\r\n", "\n");
    }

    long seed() {
        return Math.max(1L, Objects.requireNonNullElse(sample, 1))
                + ("another".equals(then) ? TemplateSamples.COUNT : 0);
    }
}
