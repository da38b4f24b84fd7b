package org.hyperstat.grader.fairness;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hyperstat.catalogue.Demands;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;

/** What is needed of one variant to compare it with its neighbours. */
public final class Profile {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([Ee]-?\\d+)?");
    /** A misreading changes one given. One slip may come on top, and a further given may have no effect. */
    private static final int CHANGES_OF_A_MISREADING = 3;

    private final Exercise exercise;
    private final Rules rules;
    private final Demands demands;
    private final NumberKeys numbers;
    private final Map<String, String> keys = new LinkedHashMap<>();

    /**
     * Profiles an exercise under the rules by which it will be marked.
     *
     * @param problem the stored form of the exercise's problem, by which a repetition is known
     */
    public Profile(String problem, Exercise exercise, Rules rules) {
        this.exercise = exercise;
        this.rules = rules;
        this.demands = Demands.of(exercise);
        this.numbers = new NumberKeys(problem, exercise, rules);
        exercise.steps()
                .forEach(step -> keys.put(step.id(), step.keyFields().values().toString()));
    }

    String problem() {
        return numbers.problem();
    }

    Demands demands() {
        return demands;
    }

    NumberKeys numbers() {
        return numbers;
    }

    /** By step id. */
    Map<String, String> keys() {
        return keys;
    }

    boolean effortDependsOnDegree() {
        return Demands.dependOnDegree(exercise);
    }

    /** The share of the points that lies in steps with the other's very key: a quick estimate of {@link #shareFor}. */
    double shareInCommon(Profile other) {
        return exercise.steps().stream()
                        .filter(step -> keys.getOrDefault(step.id(), "").equals(other.keys.get(step.id())))
                        .mapToDouble(Step::points)
                        .sum()
                / exercise.points();
    }

    /**
     * The share of the points that the grader gives here for the other's whole key. The search for a misreading takes
     * longest, so it is left out where the problems lie too far apart for one.
     */
    double shareFor(Profile other) {
        Exercise marked = mayBeMisreadAs(other) ? exercise : exercise.misreadAs(List::of);
        Result result = Grader.mark(marked, other.exercise.keys(), rules);
        return result.score() / result.max();
    }

    /** Whether the problems have one layout and few other givens. Numbers that change by one amount or one factor are one given. */
    private boolean mayBeMisreadAs(Profile other) {
        if (!List.of(NUMBER.split(problem(), -1)).equals(List.of(NUMBER.split(other.problem(), -1)))) {
            return false;
        }
        double[] own = givens();
        double[] theirs = other.givens();
        Set<Float> differences = new HashSet<>();
        Set<Float> ratios = new HashSet<>();
        int changes = 0;
        for (int i = 0; i < own.length; i++) {
            if (own[i] != theirs[i]) {
                boolean newDifference = differences.add((float) (own[i] - theirs[i]));
                boolean newRatio = ratios.add((float) (own[i] / theirs[i]));
                changes += newDifference && newRatio ? 1 : 0;
            }
        }
        return changes <= CHANGES_OF_A_MISREADING;
    }

    private double[] givens() {
        return NUMBER.matcher(problem())
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
