package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the keys with which every search of one exercise begins, since homework is marked again at each check. They hold
 * for one choice of redundants, so those of the latest choice are kept.
 */
final class KeptKeys {
    private record Kept(Exercise worked, List<Object> questions, Map<MisreadProblem.Keys, Map<String, Double>> keys) {}

    private volatile @Nullable Kept kept;

    MisreadProblem keeping(MisreadProblem problem) {
        double first = problem.size() == null ? 1 : MisreadProblem.FIRST_FACTOR;
        return new MisreadProblem(
                problem.id(),
                problem.hint(),
                problem.size(),
                problem.mistakenFor(),
                (worked, factor) -> factor == first
                        ? keysFor(worked).computeIfAbsent(problem.keys(), keys -> Map.copyOf(keys.of(worked, factor)))
                        : problem.keys().of(worked, factor),
                problem.posed());
    }

    @SuppressWarnings("ReferenceEquality")
    private Map<MisreadProblem.Keys, Map<String, Double>> keysFor(Exercise worked) {
        Kept known = kept;
        if (known == null || known.worked() != worked) {
            List<Object> questions = questions(worked);
            known = new Kept(
                    worked,
                    questions,
                    known != null && known.questions().equals(questions) ? known.keys() : new ConcurrentHashMap<>());
            kept = known;
        }
        return known.keys();
    }

    /** All that the keys of a misreading depend on: the steps, and the redundants for which they are worked. */
    private static List<Object> questions(Exercise worked) {
        List<Object> questions = new ArrayList<>(List.of(redundants(worked.structure())));
        for (Step step : worked.steps()) {
            questions.add(step.id());
            step.asNumber()
                    .map(NumberStep::source)
                    .map(NumberStep.Source::structure)
                    .map(KeptKeys::redundants)
                    .ifPresent(questions::add);
            step.asDiagram()
                    .map(DiagramStep::structure)
                    .map(KeptKeys::redundants)
                    .ifPresent(questions::add);
        }
        return questions;
    }

    private static Object redundants(StructuralModel model) {
        return model instanceof Structure plane ? plane.redundants() : List.of();
    }
}
