package org.hyperstat.solver.fault;

import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The words for what is wrong with a structure that cannot be solved as asked. */
public final class SolverFaults {
    private static final Wording WORDS = Wording.of(SolverFaults.class);

    private SolverFaults() {}

    public static Text text(String key, Object... arguments) {
        return WORDS.verbatim(key, arguments);
    }
}
