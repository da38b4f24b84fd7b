package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;

/** The measured numbers on a sheet beside their true keys, and how well other keys fit them. */
final class TypedNumbers {
    private static final Tolerance.Default BAND = new Tolerance.Default();

    private final Exercise worked;
    private final List<Typed> all = new ArrayList<>();

    /** @param margin how far from the true key it may lie and still be right */
    record Typed(String field, String like, double value, Value truth, double margin) {
        double key() {
            return truth.key();
        }

        boolean isRight() {
            return Math.abs(value - key()) <= margin;
        }
    }

    /**
     * How other keys fit.
     *
     * @param evidence how many numbers confirm them. A zero needs no calculation, and a number that is carried over from
     *     an earlier step says nothing new
     * @param unexplained how many wrong numbers are left
     * @param contradicted whether a right number would be wrong
     */
    record Fit(int evidence, int unexplained, boolean contradicted) {}

    TypedNumbers(Exercise worked, Answers answers, Result marked) {
        this.worked = worked;
        LikeValues likes = new LikeValues(worked, null);
        for (Step step : worked.steps()) {
            boolean judged = marked.mark(step.id())
                    .filter(mark -> mark.verdict().isJudged())
                    .isPresent();
            if (judged && step.kind().isMeasured()) {
                step.handle(
                        number -> add(step, number.unit(), number.like(), answers, likes),
                        choice -> {},
                        redundants -> {},
                        diagram -> add(step, diagram.unit(), diagram.like(), answers, likes));
            }
        }
    }

    private void add(Step step, Unit unit, String like, Answers answers, LikeValues likes) {
        step.values().forEach((field, value) -> {
            if (Reading.of(answers.text(field), unit) instanceof Reading.Read read) {
                all.add(new Typed(
                        field, like, read.value(), value, BAND.roughMargin(value.key(), likes.largest(like))));
            }
        });
    }

    List<Typed> all() {
        return all;
    }

    long wrong() {
        return all.stream().filter(typed -> !typed.isRight()).count();
    }

    /** Some size of a given makes nearly any number vanish, so a sheet that goes wrong with a zero fits no size. */
    boolean goesWrongWithAZero() {
        return all.stream()
                .filter(typed -> !typed.isRight())
                .findFirst()
                .filter(typed -> typed.value() == 0)
                .isPresent();
    }

    Fit fitOf(Misread misread) {
        LikeValues likes = new LikeValues(worked, misread);
        List<Double> sizes = new ArrayList<>();
        Set<String> explained = new HashSet<>();
        int unexplained = 0;
        boolean contradicted = false;
        for (Typed typed : all) {
            double key = misread.key(typed.field());
            double margin = BAND.roughMargin(key, likes.largest(typed.like()));
            double off = Math.abs(typed.value() - key);
            if (typed.isRight()) {
                contradicted |= off > 2 * margin && Math.abs(key - typed.key()) > 2 * typed.margin();
            } else if (off > margin) {
                unexplained++;
            } else if (Math.abs(key) > margin) {
                explained.add(typed.field());
                boolean recurs = sizes.stream().anyMatch(size -> Math.abs(size - Math.abs(key)) <= margin / 10);
                if (!recurs || typed.truth().rules().isEmpty()) {
                    sizes.add(Math.abs(key));
                }
            }
        }
        return new Fit(sizes.size() + (sizes.size() > 1 && isBorneOut(explained) ? 1 : 0), unexplained, contradicted);
    }

    /** Whether a right number was worked from two of these wrong ones, as a redundant is when both coefficients are off alike. */
    private boolean isBorneOut(Set<String> explained) {
        return all.stream()
                .filter(Typed::isRight)
                .flatMap(typed -> typed.truth().rules().stream().limit(1))
                .anyMatch(rule -> rule.inputs().stream()
                                .distinct()
                                .filter(explained::contains)
                                .count()
                        > 1);
    }
}
