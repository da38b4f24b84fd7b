package org.hyperstat.solver.force;

/**
 * One part of a work equation, with the sign that it has in the sum.
 *
 * @param place the name of the member, or for a spring or a support movement that of the support's node
 */
public record WorkTerm(Kind kind, String place, double value) {
    /** What deforms. A bar marks the virtual forces. */
    public enum Kind {
        /** ∫ M̄ M / EI */
        BENDING,
        /** ∫ N̄ N / EA */
        AXIAL,
        /** ∫ V̄ V / GAs */
        SHEAR,
        /** Σ C̄ C / k over the springs of one support */
        SPRING,
        /** ∫ N̄ α T */
        TEMPERATURE,
        /** ∫ M̄ α ΔT / h */
        GRADIENT,
        /** N̄ Δl */
        MISFIT,
        /** −Σ C̄ c over the directions of one support */
        SUPPORT_MOVEMENT
    }
}
