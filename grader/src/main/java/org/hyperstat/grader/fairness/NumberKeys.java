package org.hyperstat.grader.fairness;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Range;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;

/** A variant's problem and what its number steps accept. Unlike the exercise, this is small enough to keep for a whole hall. */
final class NumberKeys {
    private final String problem;
    private final List<Accepted> numbers = new ArrayList<>();

    private record Accepted(String step, double key, double low, double high) {
        boolean takes(Accepted other) {
            return other.key >= low && other.key <= high;
        }
    }

    NumberKeys(String problem, Exercise exercise, Rules rules) {
        this.problem = problem;
        for (NumberStep number : NumberStep.among(exercise.steps())) {
            if (number.kind().isMeasured() && number.value().critic().isEmpty()) {
                Range range = Grader.accepted(exercise, number, rules);
                numbers.add(new Accepted(
                        number.id(),
                        number.key(),
                        range.low().doubleValue(),
                        range.high().doubleValue()));
            }
        }
    }

    String problem() {
        return problem;
    }

    /** Counts, choices, diagrams and the tables of whole states are not among them. */
    int numberSteps() {
        return numbers.size();
    }

    /** The number steps in which neither variant would accept the other's key. */
    int differences(NumberKeys other) {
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
    boolean maySitNear(NumberKeys other) {
        return !problem.equals(other.problem) && 2 * differences(other) >= numberSteps();
    }
}
