package org.hyperstat.grader.fairness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.catalogue.Demands;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Range;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;

/** What is needed of one variant to compare it with its neighbours. */
public final class Profile {
    private final String problem;
    private final Demands demands;
    private final List<Accepted> numbers = new ArrayList<>();
    private final Map<String, String> keys = new LinkedHashMap<>();

    private record Accepted(String step, double key, double low, double high) {
        boolean takes(Accepted other) {
            return other.key >= low && other.key <= high;
        }
    }

    /**
     * Profiles an exercise under the rules by which it will be marked.
     *
     * @param problem the stored form of the exercise's problem, by which a repetition is known
     */
    public Profile(String problem, Exercise exercise, Rules rules) {
        this.problem = problem;
        this.demands = Demands.of(exercise);
        for (NumberStep number : NumberStep.among(exercise.steps())) {
            if (number.kind().isMeasured()) {
                Range range = Grader.accepted(exercise, number, rules);
                numbers.add(new Accepted(
                        number.id(),
                        number.key(),
                        range.low().doubleValue(),
                        range.high().doubleValue()));
            }
        }
        exercise.steps()
                .forEach(step -> keys.put(step.id(), step.keyFields().values().toString()));
    }

    String problem() {
        return problem;
    }

    Demands demands() {
        return demands;
    }

    /** By step id. */
    Map<String, String> keys() {
        return keys;
    }

    /** Counts, choices and diagrams are not among them. */
    int numberSteps() {
        return numbers.size();
    }

    /** The number steps in which neither variant would accept the other's key. */
    int differences(Profile other) {
        int count = 0;
        for (int i = 0; i < numbers.size(); i++) {
            Accepted own = numbers.get(i);
            Accepted theirs = other.number(own.step(), i);
            if (theirs == null || !(theirs.takes(own) || own.takes(theirs))) {
                count++;
            }
        }
        return count;
    }

    /** In a fair series a step has the same place on every sheet, so it is looked for there first. */
    private @Nullable Accepted number(String step, int place) {
        if (place < numbers.size() && numbers.get(place).step().equals(step)) {
            return numbers.get(place);
        }
        return numbers.stream()
                .filter(number -> number.step().equals(step))
                .findFirst()
                .orElse(null);
    }

    /** Without number steps, all that can be asked is that the problems are not the same. */
    boolean maySitNear(Profile other) {
        return !problem.equals(other.problem) && 2 * differences(other) >= numberSteps();
    }
}
