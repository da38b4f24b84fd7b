package org.hyperstat.grader;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;

/**
 * Asks, as a tutor does, which problem a student has solved. A misreading is accepted when it explains wrong answers and
 * contradicts no right one. The search solves each of the exercise's misreadings at most a few times.
 */
final class MisreadingSearch {
    /** One number in a few fits some misreading by chance, so a second must confirm it. */
    private static final int EVIDENCE = 2;

    /** One more, since the size was fitted to one of them. */
    private static final int EVIDENCE_FOR_A_SIZE = 3;

    private MisreadingSearch() {}

    /** The misreading that explains the most wrong numbers; of equally good ones, one that needs no fitted size. */
    static Optional<Misread> best(Exercise posed, Result plain, Answers answers) {
        TypedNumbers sheet = new TypedNumbers(plain.exercise(), answers, plain);
        if (sheet.wrong() < EVIDENCE) {
            return Optional.empty();
        }
        Misread best = null;
        int fewest = Integer.MAX_VALUE;
        for (MisreadProblem problem : posed.misreadings().stream()
                .sorted(Comparator.comparing(MisreadProblem::sized))
                .toList()) {
            int needed = problem.sized() ? EVIDENCE_FOR_A_SIZE : EVIDENCE;
            if (fewest == 0 || (problem.sized() && sheet.goesWrongWithAZero())) {
                break;
            }
            Map<String, Double> keys = problem.sized()
                    ? SizeFit.keys(problem, plain.exercise(), sheet)
                    : problem.keys().of(plain.exercise(), 1);
            if (!keys.isEmpty()) {
                Misread misread = new Misread(problem, plain.exercise(), keys);
                TypedNumbers.Fit fit = sheet.fitOf(misread);
                if (!fit.contradicted() && fit.evidence() >= needed && fit.unexplained() < fewest) {
                    best = misread;
                    fewest = fit.unexplained();
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
