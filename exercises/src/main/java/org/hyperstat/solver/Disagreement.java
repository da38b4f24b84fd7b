package org.hyperstat.solver;

/** The force method and the stiffness method give different values, so that neither is handed out. */
public final class Disagreement extends RuntimeException {
    public Disagreement(String what, double byForceMethod, double byStiffnessMethod) {
        super(
                "the two methods disagree on " + what + ": " + byForceMethod + " by the force method, "
                        + byStiffnessMethod
                        + " by the stiffness method; the structure may be nearly a mechanism, or its stiffnesses may differ too much");
    }
}
