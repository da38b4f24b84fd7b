package org.hyperstat.db.attempts;

import org.jspecify.annotations.Nullable;

/**
 * What one step earned, in points of its task.
 *
 * @param verdict the public name of the verdict on the answer that counts
 * @param maxPoints 0 for a step that is left out
 */
public record StoredStepScore(
        String step, String verdict, @Nullable String diagnosis, int tries, double points, double maxPoints) {}
