package org.hyperstat.solver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Anderson's acceleration of an iterative refinement. In a chain of thousands of members, rounding spoils the few
 * softest modes of the factors so far that plain refinement crawls or diverges; this learns them from its steps.
 */
final class Acceleration {
    /** A difference of which no more than this share is new teaches nothing. */
    private static final double NEW_SHARE = 1e-6;

    private final double[] scale;
    private final List<Lesson> lessons = new ArrayList<>();
    private double @Nullable [] lastProposal;
    private double[] lastStep = {};

    /** Taking {@code step} changes the next proposal by {@code effect}. The effects are orthonormal. */
    private static final class Lesson {
        final double[] step;
        final double[] effect;

        Lesson(double[] step, double[] effect) {
            this.step = step;
            this.effect = effect;
        }
    }

    /** {@code scale} makes the entries of a step comparable. */
    Acceleration(int size, IntToDoubleFunction scale) {
        this.scale = new double[size];
        Arrays.setAll(this.scale, scale);
    }

    /** Replaces the step that plain refinement proposes by the one to take. */
    void improve(double[] step) {
        double[] proposal = step.clone();
        if (lastProposal != null) {
            double[] effect = proposal.clone();
            add(-1, lastProposal, effect);
            learn(new Lesson(lastStep, effect));
        }
        for (Lesson lesson : lessons) {
            double amount = -dot(lesson.effect, proposal);
            add(amount, lesson.step, step);
            add(amount, lesson.effect, step);
        }
        lastProposal = proposal;
        lastStep = step.clone();
    }

    private void learn(Lesson lesson) {
        double whole = Math.sqrt(dot(lesson.effect, lesson.effect));
        for (Lesson known : lessons) {
            double overlap = dot(known.effect, lesson.effect);
            add(-overlap, known.effect, lesson.effect);
            add(-overlap, known.step, lesson.step);
        }
        double rest = Math.sqrt(dot(lesson.effect, lesson.effect));
        if (rest > NEW_SHARE * whole) {
            Arrays.setAll(lesson.effect, i -> lesson.effect[i] / rest);
            Arrays.setAll(lesson.step, i -> lesson.step[i] / rest);
            lessons.add(lesson);
        }
    }

    private double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < scale.length; i++) {
            sum += one[i] * scale[i] * other[i] * scale[i];
        }
        return sum;
    }

    private static void add(double factor, double[] vector, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
