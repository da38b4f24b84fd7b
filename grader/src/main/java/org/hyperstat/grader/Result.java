package org.hyperstat.grader;

import java.util.List;
import java.util.Optional;
import org.hyperstat.exercise.Exercise;

/**
 * The marks of a submission.
 *
 * @param exercise the exercise as it was marked: its keys and worked solution are those for the student's own redundants
 * @param marks one for each step of that exercise, in order
 */
public record Result(Exercise exercise, List<Mark> marks) {
    public double score() {
        return marks.stream().mapToDouble(Mark::points).sum();
    }

    public double max() {
        return marks.stream().mapToDouble(Mark::max).sum();
    }

    public Optional<Mark> mark(String step) {
        return marks.stream().filter(mark -> mark.step().equals(step)).findFirst();
    }
}
