package org.hyperstat.grader;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;

/** A student's own choice of redundants, judged and worked without the exercise's help. */
record OwnPrimarySystem(RedundantsStep step, List<Redundant> choice) {

    /** Mostly as many as the degree, in any order and direction. */
    static OwnPrimarySystem drawn(RedundantsStep step, Dice dice) {
        int count = Math.max(1, step.key().size() + (dice.chance(80) ? 0 : dice.sign()));
        List<Redundant> choice = dice.shuffled(step.releases().candidates()).stream()
                .limit(count)
                .map(candidate -> new Redundant(candidate.released(), dice.chance(30)))
                .toList();
        return new OwnPrimarySystem(step, choice);
    }

    /** A choice is valid exactly if the released forces, one for each degree, fix the self-stress. */
    boolean isValid() {
        int degree = step.key().size();
        if (choice.size() != degree) {
            return false;
        }
        ForceSolution model = ForceMethod.solve(step.structure());
        DMatrixRMaj released = new DMatrixRMaj(degree, degree);
        for (int i = 0; i < degree; i++) {
            for (int k = 0; k < degree; k++) {
                released.set(i, k, model.state(k + 1).value(choice.get(i).released()));
            }
        }
        return Arrays.stream(SingularOps_DDRM.singularValues(released)).allMatch(value -> value > 1e-7);
    }

    /** The steps that follow the choice, each as the reference solver gives its quantity for these redundants. */
    Map<String, String> answers(Exercise exercise) {
        Analysis analysis = Analysis.of(step.structure().withRedundants(choice));
        return exercise.parts().stream()
                .filter(part -> step.id().equals(part.follows()))
                .flatMap(part -> part.steps().stream())
                .map(NumberStep.class::cast)
                .collect(Collectors.toMap(
                        Step::id,
                        number -> Value.of(number.source().factor()
                                        * analysis.value(number.source().quantity()))
                                .keyText()));
    }
}
