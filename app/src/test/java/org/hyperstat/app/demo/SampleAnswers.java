package org.hyperstat.app.demo;

import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;

/** The sample course's students, for the drill. */
public final class SampleAnswers {
    private SampleAnswers() {}

    public static Answers to(Exercise exercise, long seed) {
        return new SampleStudent(new Dice(seed)).solve(exercise);
    }
}
