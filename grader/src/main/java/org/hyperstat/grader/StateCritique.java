package org.hyperstat.grader;

import org.hyperstat.exercise.Critic;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;

/** Tells a wrong state that was given whole where it breaks equilibrium. */
final class StateCritique {
    private StateCritique() {}

    /** The mark with the fault that the state's {@link Critic} finds. A slip that is already named says more, and stays. */
    static Mark of(WholeSheet sheet, Mark mark) {
        if (mark.verdict() != Verdict.WRONG || namesASlip(mark)) {
            return mark;
        }
        Rule.Known typed = field -> {
            Finding finding = sheet.findings().get(field);
            return finding != null && finding.verdict().isJudged() ? finding.value() : Double.NaN;
        };
        return sheet.result().exercise().step(mark.step()).orElseThrow().values().values().stream()
                .flatMap(value -> value.critic().stream())
                .findFirst()
                .flatMap(critic -> critic.faultIn(typed))
                .map(fault -> mark.diagnosed(new Diagnosis(fault.id(), fault.hint())))
                .orElse(mark);
    }

    /** Coarse rounding, or a turned sign somewhere in a diagram, does not say where to look. */
    private static boolean namesASlip(Mark mark) {
        Diagnosis named = mark.diagnosis();
        return named != null
                && !named.id().equals(Diagnoses.ROUNDING)
                && !(named.id().equals(Slip.SIGN) && !mark.stretches().isEmpty());
    }
}
