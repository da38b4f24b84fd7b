package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;

/**
 * Finds the size with which a given was misread, by the secant method. Each number on the sheet suggests a size, and
 * their weighted median is taken, so that a later slip does not pull it away.
 */
final class SizeFit {
    private static final double FIRST_TRY = 1.25;
    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 20;
    private static final int MOST_STEPS = 7;
    private static final double SETTLED = 2e-4;

    private SizeFit() {}

    /** The size that one number suggests. Its weight is how many of its margins it moves for each unit of size. */
    private record Vote(TypedNumbers.Typed typed, double size, double weight) {}

    /** The keys for the size that fits best; empty if the numbers agree on none. */
    static Map<String, Double> keys(MisreadProblem problem, Exercise worked, TypedNumbers sheet) {
        Map<String, Double> before =
                sheet.all().stream().collect(Collectors.toMap(TypedNumbers.Typed::field, TypedNumbers.Typed::key));
        double last = 1;
        double size = FIRST_TRY;
        for (int step = 0; step < MOST_STEPS; step++) {
            Map<String, Double> keys = problem.keys().of(worked, size);
            List<Vote> votes = votes(sheet, last, before, size, keys);
            double next = median(votes);
            if (Math.abs(next - size) < SETTLED * size) {
                return keys;
            }
            if (!Double.isFinite(next) || !isPromising(votes, next, step)) {
                return Map.of();
            }
            before = keys;
            last = size;
            size = Math.max(SMALLEST, Math.min(LARGEST, Math.max(next, last / 4)));
        }
        return before;
    }

    private static List<Vote> votes(
            TypedNumbers sheet, double last, Map<String, Double> before, double size, Map<String, Double> keys) {
        List<Vote> votes = new ArrayList<>();
        for (TypedNumbers.Typed typed : sheet.all()) {
            double key = keys.getOrDefault(typed.field(), Double.NaN);
            double slope = (key - before.getOrDefault(typed.field(), Double.NaN)) / (size - last);
            double weight = Math.abs(slope) / Math.max(typed.margin(), Math.abs(typed.value()) / 100);
            if (Double.isFinite(weight) && weight > 1) {
                votes.add(new Vote(typed, size + (typed.value() - key) / slope, Math.min(weight, 100)));
            }
        }
        votes.sort(Comparator.comparingDouble(Vote::size));
        return votes;
    }

    private static double median(List<Vote> votes) {
        double half = votes.stream().mapToDouble(Vote::weight).sum() / 2;
        for (Vote vote : votes) {
            half -= vote.weight();
            if (half <= 0) {
                return vote.size();
            }
        }
        return Double.NaN;
    }

    /** Most givens are ruled out after one solution: a right number would move, or too few wrong ones agree. */
    private static boolean isPromising(List<Vote> votes, double size, int step) {
        double change = size - 1;
        double slack = Math.abs(change) * (step == 0 ? 0.6 : 0.3);
        return votes.stream().noneMatch(vote -> vote.typed().isRight() && vote.weight() * Math.abs(change) > 10)
                && votes.stream()
                                .filter(vote -> !vote.typed().isRight() && Math.abs(vote.size() - size) <= slack)
                                .count()
                        >= 2;
    }
}
