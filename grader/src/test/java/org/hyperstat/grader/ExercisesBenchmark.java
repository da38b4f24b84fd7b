package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Redundant;

/**
 * Times the making and the marking of variants, each call on its own, since the targets are percentiles over seeds. Run
 * it by {@code bin/bench exercises [FAMILY...]}.
 */
public final class ExercisesBenchmark {
    private static final int WARM_UP_SEEDS = 150;
    private static final int SEEDS = 150;

    private ExercisesBenchmark() {}

    public static void main(String[] arguments) {
        List<Family> families = arguments.length == 0
                ? Catalogue.families()
                : Stream.of(arguments)
                        .map(id -> Catalogue.family(id).orElseThrow())
                        .toList();
        families.forEach(family -> measure(family, 1_000_000, WARM_UP_SEEDS));
        System.out.println(
                "| family | make, median (ms) | make, 99th percentile (ms) | mark, median (ms) |\n|---|--:|--:|--:|");
        Times all = new Times(new ArrayList<>(), new ArrayList<>());
        for (Family family : families) {
            Times times = measure(family, 1, SEEDS);
            print("`" + family.id() + "`", times);
            all.making().addAll(times.making());
            all.marking().addAll(times.marking());
        }
        print("all", all);
    }

    private static void print(String name, Times times) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.1f | %.2f |%n",
                name,
                percentile(times.making(), 50),
                percentile(times.making(), 99),
                percentile(times.marking(), 50));
    }

    private static Times measure(Family family, long firstSeed, int seeds) {
        Times times = new Times(new ArrayList<>(), new ArrayList<>());
        for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
            for (int level : Family.LEVELS) {
                long start = System.nanoTime();
                Exercise exercise = Catalogue.variant(family, level, seed).exercise();
                times.making().add(System.nanoTime() - start);
                Answers answers = withSlips(withOwnChoice(exercise), new Dice(seed));
                start = System.nanoTime();
                Result result = Grader.mark(exercise, answers, Rules.DEFAULT);
                times.marking().add(System.nanoTime() - start);
                if (result.max() != exercise.points()) {
                    throw new IllegalStateException("marks are missing");
                }
            }
        }
        return times;
    }

    /** The exercise as it is worked with the first redundant of each model choice reversed, so that marking solves anew. */
    private static Exercise withOwnChoice(Exercise exercise) {
        Answers choices = Answers.NONE;
        for (Step step : exercise.steps()) {
            if (step instanceof RedundantsStep redundants) {
                List<Redundant> own = new ArrayList<>(redundants.key());
                own.set(0, own.get(0).opposite());
                choices = choices.with(step.id(), RedundantsStep.write(own));
            }
        }
        return Grader.mark(exercise, choices, Rules.DEFAULT).exercise();
    }

    /** A whole submission in which one number in five is miscalculated and carried through. */
    private static Answers withSlips(Exercise exercise, Dice dice) {
        return SimulatedStudent.work(
                exercise,
                (field, worked, own) -> field.step().kind() == Step.Kind.NUMBER
                        ? SimulatedStudent.toThreeFigures(worked * (dice.chance(20) ? 1.2 : 1))
                        : worked);
    }

    private static double percentile(List<Long> nanoseconds, int percent) {
        return nanoseconds.stream().sorted().toList().get((nanoseconds.size() - 1) * percent / 100) / 1e6;
    }

    private record Times(List<Long> making, List<Long> marking) {}
}
