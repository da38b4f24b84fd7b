package org.hyperstat.grader;

import java.util.List;
import java.util.Optional;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Step;

/**
 * Holds back the verdicts that would tell a student something for free. A verdict on the primary system tells the
 * degree, so it waits until the counts before it are settled. The steps that rest on it wait until it is valid.
 */
record Disclosure(Tries tries) {
    /** What a step is waiting for. */
    enum Wait {
        FOR_DEGREE,
        FOR_SYSTEM
    }

    /** Why the step is not checked yet; empty if it can be. */
    Optional<Wait> waitOf(Step step, Answers answers) {
        if (step.asRedundants().isPresent()) {
            return countsBefore(step.id()).stream().allMatch(tries::isLocked)
                    ? Optional.empty()
                    : Optional.of(Wait.FOR_DEGREE);
        }
        // A step of the form that the exercise does not have belongs to an unchecked choice.
        if (tries.current().step(step.id()).isEmpty()) {
            return Optional.of(Wait.FOR_SYSTEM);
        }
        String choice = tries.choiceUnder(step.id());
        return choice == null || isInForce(choice, answers) ? Optional.empty() : Optional.of(Wait.FOR_SYSTEM);
    }

    /** The counts, such as the degree, that a verdict on any choice of redundants would give away. */
    List<Step> countsBeforeChoices() {
        return tries.posed().choicesOfRedundants().stream()
                .flatMap(choice -> countsBefore(choice.id()).stream())
                .distinct()
                .toList();
    }

    List<Step> countsBefore(String choice) {
        return tries.posed().steps().stream()
                .takeWhile(step -> !step.id().equals(choice))
                .filter(step -> step.kind().isCount() && tries.choiceUnder(step.id()) == null)
                .toList();
    }

    private boolean isInForce(String choice, Answers answers) {
        Step step = tries.posed().step(choice).orElseThrow();
        return tries.isClosed(choice) || tries.answerTo(step, answers).means(tries.answerTo(step, tries.accepted()));
    }
}
