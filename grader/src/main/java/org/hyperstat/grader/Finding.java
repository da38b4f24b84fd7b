package org.hyperstat.grader;

import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How one field was judged.
 *
 * @param value what later fields are recomputed from: the student's own, or the key if there is none
 * @param invented whether the value is wrong beyond explanation, so that nothing follows from it
 */
record Finding(
        Verdict verdict,
        double value,
        boolean invented,
        @Nullable Diagnosis diagnosis,
        @Nullable Text remark) {
    static Finding of(Verdict verdict, double value) {
        return new Finding(verdict, value, false, null, null);
    }

    Footing footing() {
        return invented
                ? Footing.INVENTED
                : verdict == Verdict.CORRECT || !verdict.isJudged() ? Footing.SOUND : Footing.SLIPPED;
    }

    Mark mark(Step step, Rules.InForce rules) {
        return Mark.of(step, verdict, rules.share(verdict)).diagnosed(diagnosis).remarking(remark);
    }
}
