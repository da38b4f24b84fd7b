package org.hyperstat.exercise;

import java.util.Optional;
import org.hyperstat.text.Text;

/**
 * Reads a state that a student gave whole, and finds where it breaks equilibrium. A wrong state has no short list of
 * causes, but such a fault can be seen in the answers themselves, so naming it is never a guess.
 */
@FunctionalInterface
public interface Critic {

    /**
     * A place where a state is not in equilibrium.
     *
     * @param id the stable, public id of the diagnosis
     * @param hint names the place, never an answer
     */
    record Fault(String id, Text hint) {}

    /** The first fault. {@code typed} gives any field of the state, and NaN for one that holds no answer. */
    Optional<Fault> faultIn(Rule.Known typed);
}
