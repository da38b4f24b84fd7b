package org.hyperstat.solver;

import java.util.Locale;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/** The force method and the stiffness method give different values, so that neither is handed out. */
public final class Disagreement extends RuntimeException implements Worded {
    private final Text text;

    public Disagreement(String what, double byForceMethod, double byStiffnessMethod) {
        this(SolverFaults.text("disagreement", what, byForceMethod, byStiffnessMethod));
    }

    private Disagreement(Text text) {
        super(text.plain(Locale.ENGLISH));
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}
