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
    /** The number that a size is fitted to, and two that confirm it. With one fewer it is charged once but not named. */
    private static final int NUMBERS_TO_NAME_A_SIZE = 3;

    private static final double CHANCE_BESIDE_A_SLIP = 1e-7;
    private static final double PRICE_OF_A_SIZE = 100;

    /** Once a misreading explains every fault with no more than this chance, the search ends. */
    private static final double BEYOND_DOUBT = 1e-9;

    /** The further solutions that one sheet may cost, beyond the first of each misreading. */
    private static final int MOST_SOLUTIONS = 150;

    private static final int MOST_POSED = 4;

    private final Exercise posed;
    private final Exercise worked;
    private final TypedNumbers sheet;
    private final UnaryOperator<Exercise> forOwnChoice;
    private int solutions;
    private boolean settled;

    /**
     * A misreading that may explain the sheet.
     *
     * @param chance how likely this or another misreading of its kind is to fit as well by accident
     */
    record Candidate(MisreadProblem problem, Misread misread, Evidence evidence, double chance) {
        /** Whether enough speaks for it to name it. Beside a further slip, more must. */
        boolean isConvincing() {
            return (problem.size() == null || evidence.confirmations() >= NUMBERS_TO_NAME_A_SIZE)
                    && (evidence.explainsAll() || chance <= CHANCE_BESIDE_A_SLIP);
        }

        /** The lower the better. Of two that fit alike, the one without a fitted size is the simpler explanation. */
        double rank() {
            return problem.size() == null ? chance : PRICE_OF_A_SIZE * chance;
        }

        private boolean beatsChance() {
            return chance <= (problem.size() == null ? Chance.BELIEVED : Chance.BELIEVED_OF_A_SIZE);
        }

        private Candidate among(long rivals) {
            return new Candidate(problem, misread, evidence, chance * Math.max(1, rivals));
        }
    }

    private record Sized(
            MisreadProblem problem, MisreadProblem.Size size, double factor, Misread misread, Evidence evidence) {
        double chance() {
            return evidence.chance(size, factor);
        }
    }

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
        return sheet.all().stream().filter(typed -> !typed.isRight()).count() > 1
                && sheet.faults().stream().anyMatch(typed -> typed.value() != 0);
    }

    private List<Candidate> withoutSize(List<MisreadProblem> problems) {
        Typed first = sheet.faults().get(0);
        List<Double> offered = new ArrayList<>();
        List<Candidate> found = new ArrayList<>();
        for (MisreadProblem problem : problems) {
            Map<String, Double> keys = problem.size() == null ? problem.keys().of(worked, 1) : Map.of();
            if (!keys.isEmpty()) {
                Misread misread = misread(problem, 1, keys);
                offered.add(misread.key(first.field()));
                Evidence evidence = new Evidence(sheet, misread, false);
                if (evidence.isPossible()) {
                    note(evidence, evidence.chance());
                    found.add(new Candidate(problem, misread, evidence, evidence.chance()));
                }
            }
        }
        long rivals = Chance.rivals(first.value(), first.key(), offered);
        return found.stream().map(candidate -> candidate.among(rivals)).toList();
    }

    private List<Candidate> withSize(List<MisreadProblem> problems) {
        SizeFit fit = new SizeFit(sheet);
        List<Sized> fitted = new ArrayList<>();
        for (MisreadProblem problem : problems) {
            MisreadProblem.Size size = problem.size();
            if (size != null && !settled) {
                fit.of(factor -> solved(problem, factor))
                        .map(found -> weighed(problem, size, found))
                        .filter(sized -> sized.evidence().isPossible())
                        .ifPresent(fitted::add);
            }
        }
        List<Sized> confirmed = followingAFurtherSlip(fitted).stream()
                .filter(sized -> sized.evidence().confirmations() > 1)
                .toList();
        long rivals = confirmed.stream()
                .filter(sized -> sized.evidence().explainsAll())
                .map(sized -> sized.problem().id())
                .distinct()
                .count();
        return confirmed.stream()
                .map(sized ->
                        new Candidate(sized.problem(), sized.misread(), sized.evidence(), sized.chance()).among(rivals))
                .toList();
    }

    private Sized weighed(MisreadProblem problem, MisreadProblem.Size size, SizeFit.Fitted found) {
        Misread misread = misread(problem, found.factor(), found.keys());
        Sized sized = new Sized(problem, size, found.factor(), misread, new Evidence(sheet, misread, false));
        // A length may act exactly as a stiffness or another length does, so those are all tried.
        if (problem.isOfALoad()) {
            note(sized.evidence(), sized.chance());
        }
        return sized;
    }

    /** Where no size explains everything, the best few are weighed again with the rules of their own problems. */
    private List<Sized> followingAFurtherSlip(List<Sized> fitted) {
        return fitted.stream().anyMatch(sized -> sized.evidence().explainsAll())
                ? fitted
                : fitted.stream()
                        .sorted(Comparator.comparingDouble(Sized::chance))
                        .limit(MOST_POSED)
                        .map(sized -> new Sized(
                                sized.problem(),
                                sized.size(),
                                sized.factor(),
                                sized.misread(),
                                new Evidence(sheet, sized.misread(), true)))
                        .toList();
    }

    private void note(Evidence evidence, double chance) {
        settled |= chance <= BEYOND_DOUBT && evidence.isPossible() && evidence.explainsAll();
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
