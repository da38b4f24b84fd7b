package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.Value;
import org.hyperstat.grader.TypedNumbers.Typed;

/**
 * Asks, as a tutor does, which problem a student has solved. A misreading is a candidate when it contradicts no right
 * answer and fits the wrong ones too closely for chance.
 */
final class MisreadingSearch {
    /** The further solutions that one sheet may cost, beyond the first of each misreading. */
    private static final int MOST_SOLUTIONS = 150;

    private static final int MOST_POSED = 4;

    private final Exercise posed;
    private final Exercise worked;
    private final TypedNumbers sheet;
    private final UnaryOperator<Exercise> forOwnChoice;
    private int solutions;
    private boolean settled;

    /** @param forOwnChoice works an exercise for the student's own redundants */
    MisreadingSearch(Exercise posed, WholeSheet plain, UnaryOperator<Exercise> forOwnChoice) {
        this.posed = posed;
        this.worked = plain.result().exercise();
        this.sheet = new TypedNumbers(plain);
        this.forOwnChoice = forOwnChoice;
    }

    /** The most convincing first. */
    List<Candidate> candidates() {
        if (sheet.faults().isEmpty()) {
            return List.of();
        }
        List<MisreadProblem> problems = posed.misreadings();
        List<Candidate> found = new ArrayList<>(withoutSize(problems));
        if (!settled && mayShowASize()) {
            found.addAll(withSize(problems));
        }
        return found.stream()
                .filter(Candidate::beatsChance)
                .sorted(Comparator.comparingDouble(Candidate::rank))
                .toList();
    }

    /** Some size fits any single number, and some size makes nearly any number vanish. */
    private boolean mayShowASize() {
        return sheet.all().stream().filter(Typed::differs).count() > 1
                && sheet.faults().stream().anyMatch(typed -> typed.value() != 0);
    }

    private List<Candidate> withoutSize(List<MisreadProblem> problems) {
        Typed first = sheet.faults().get(0);
        List<Double> offered = new ArrayList<>();
        List<Candidate> found = new ArrayList<>();
        for (MisreadProblem problem : problems) {
            Map<String, Double> keys =
                    problem.size() == null && !settled ? problem.keys().of(worked, 1) : Map.of();
            if (!keys.isEmpty()) {
                Misread misread = misread(problem, 1, keys);
                offered.add(misread.key(first.field()));
                consider(Candidate.of(problem, new Evidence(sheet, misread, false), 1), found);
            }
        }
        long rivals = Chance.rivals(first.value(), first.key(), offered);
        return found.stream().map(candidate -> candidate.among(rivals)).toList();
    }

    private List<Candidate> withSize(List<MisreadProblem> problems) {
        SizeFit fit = new SizeFit(sheet);
        List<Candidate> fitted = new ArrayList<>();
        for (MisreadProblem problem : problems) {
            MisreadProblem.Size size = problem.size();
            if (size != null && !settled) {
                fit.of(factor -> solved(problem, factor))
                        .ifPresent(found -> consider(candidate(problem, size, found), fitted));
            }
        }
        List<Candidate> found = followingAFurtherSlip(fitted).stream()
                .filter(candidate -> candidate.evidence().confirmations() > 1)
                .toList();
        long rivals = found.stream()
                .filter(candidate -> candidate.evidence().explainsAll())
                .map(candidate -> candidate.problem().id())
                .distinct()
                .count();
        return found.stream().map(candidate -> candidate.among(rivals)).toList();
    }

    private Candidate candidate(MisreadProblem problem, MisreadProblem.Size size, SizeFit.Found found) {
        double factor = found.fitted().factor();
        Evidence evidence =
                new Evidence(sheet, misread(problem, factor, found.fitted().keys()), false);
        return Candidate.of(problem, evidence, Chance.ofRoundness(size, factor, found.uncertainty()));
    }

    /** A length may act exactly as a stiffness or another length does, so only a load or a convention ends the search. */
    private void consider(Candidate candidate, List<Candidate> found) {
        if (candidate.evidence().isPossible()) {
            found.add(candidate);
            settled |= candidate.isBeyondDoubt()
                    && (candidate.problem().isOfALoad() || candidate.problem().size() == null);
        }
    }

    /** Where no size explains everything, the best few are weighed again with the rules of their own problems. */
    private List<Candidate> followingAFurtherSlip(List<Candidate> fitted) {
        if (fitted.stream().anyMatch(candidate -> candidate.evidence().explainsAll())) {
            return fitted;
        }
        return fitted.stream()
                .sorted(Comparator.comparingDouble(Candidate::chance))
                .limit(MOST_POSED)
                .map(old -> Candidate.of(old.problem(), new Evidence(sheet, old.misread(), true), old.roundness()))
                .toList();
    }

    private Map<String, Double> solved(MisreadProblem problem, double factor) {
        boolean affordable = factor == MisreadProblem.FIRST_FACTOR || solutions++ < MOST_SOLUTIONS;
        return affordable ? problem.keys().of(worked, factor) : Map.of();
    }

    private Misread misread(MisreadProblem problem, double factor, Map<String, Double> keys) {
        return new Misread(
                sheet,
                keys,
                () -> problem.posed()
                        .apply(factor)
                        .map(forOwnChoice)
                        .map(TypedNumbers::fieldsOf)
                        .orElse(Map.<String, Value>of()));
    }
}
