package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.jspecify.annotations.Nullable;

/** The tries that a student has made at the steps of one exercise, and the marks that they got. */
final class Tries {
    private final Exercise posed;
    private final Rules rules;
    private final TryPolicy policy;
    private final Map<String, Tally> tallies;

    /** The steps that were ended by asking for the model choice. */
    private final Set<String> closed;

    /** The answers that are marked and followed from. A choice of redundants is among them only if it is in force. */
    private Answers accepted;

    /** The marks of the accepted answers; null while there are none, so that a page without marks needs no marking. */
    private @Nullable Result marked;

    Tries(Exercise posed, Rules rules, TryPolicy policy) {
        this.posed = posed;
        this.rules = rules;
        this.policy = policy;
        this.tallies = new HashMap<>();
        this.closed = new HashSet<>();
        this.accepted = Answers.NONE;
    }

    /** A copy that can be changed without changing the original. */
    Tries(Tries before) {
        posed = before.posed;
        rules = before.rules;
        policy = before.policy;
        tallies = new HashMap<>(before.tallies);
        closed = new HashSet<>(before.closed);
        accepted = before.accepted;
        marked = before.marked;
    }

    StepAnswer answerTo(Step step, Answers answers) {
        return StepAnswer.of(step, answers, rules);
    }

    /** The exercise as it was issued, with the model choice of redundants. */
    Exercise posed() {
        return posed;
    }

    /** The exercise for the redundants that are in force. */
    Exercise current() {
        return marked == null ? posed : marked.exercise();
    }

    Rules rules() {
        return rules;
    }

    TryPolicy policy() {
        return policy;
    }

    Answers accepted() {
        return accepted;
    }

    Tally tally(String step) {
        return tallies.getOrDefault(step, Tally.NONE);
    }

    boolean isClosed(String step) {
        return closed.contains(step);
    }

    /** Whether a step can no longer be answered. A valid choice of redundants can still be changed. */
    boolean isLocked(Step step) {
        Tally tally = tally(step.id());
        return isClosed(step.id())
                || policy.isUsedUp(tally.tries())
                || (tally.isCorrect() && step.asRedundants().isEmpty());
    }

    /** Whether this step chooses redundants, and a choice is in force there. */
    boolean hasSystem(String choice) {
        return posed.step(choice).flatMap(Step::asRedundants).isPresent()
                && !accepted.text(choice).isEmpty();
    }

    /** All steps but the choices of redundants. */
    Stream<Step> ordinarySteps() {
        return current().steps().stream().filter(step -> step.asRedundants().isEmpty());
    }

    /** The choice of redundants on which a step depends, if any. */
    @Nullable
    String choiceUnder(String step) {
        for (Part part : current().parts()) {
            if (part.steps().stream().anyMatch(own -> own.id().equals(step))) {
                return part.follows();
            }
        }
        return null;
    }

    /** The mark that counts for each step, with the points that are left after penalties and credit. */
    Result result() {
        List<Mark> marks = new ArrayList<>();
        for (Mark plain : marked().marks()) {
            Tally tally = tally(plain.step());
            marks.add(tally.best() == null ? plain : tally.best().mark().scored(tally.points(), plain.max()));
        }
        return new Result(current(), List.copyOf(marks));
    }

    /** The answers to which {@link #result} belongs. */
    Answers counted() {
        Answers counted = accepted;
        for (Tally tally : tallies.values()) {
            if (tally.best() != null) {
                counted = counted.with(tally.best().answer().typed().fields());
            }
        }
        return counted;
    }

    /** Puts the model choice in force, and ends the tries at it and at those counts. */
    void grantModel(String choice, List<Step> counts) {
        counts.forEach(count -> closed.add(count.id()));
        closed.add(choice);
        tallies.put(choice, tally(choice).lapsed());
        accept(Map.of(choice, RedundantsStep.MODEL));
    }

    /** Spends a try at each of these steps whose answer is wanted, new and not locked. */
    void take(List<Step> steps, Answers answers, double credit, Predicate<StepAnswer> wanted) {
        Map<String, StepAnswer> taken = new HashMap<>();
        Map<String, String> fields = new HashMap<>();
        for (Step step : steps) {
            StepAnswer answer = answerTo(step, answers);
            if (wanted.test(answer) && !isLocked(step) && !tally(step.id()).repeats(answer)) {
                taken.put(step.id(), answer);
                fields.putAll(answer.typed().fields());
            }
        }
        if (taken.isEmpty()) {
            return;
        }
        accept(fields);
        ordinarySteps().forEach(step -> {
            Mark mark = marked().mark(step.id()).orElseThrow();
            StepAnswer answer = taken.get(step.id());
            Tally tally = tally(step.id());
            tallies.put(
                    step.id(),
                    answer == null
                            ? tally.markedAgain(mark, policy, credit)
                            : tally.tried(new Tally.Try(answer, mark), policy, credit));
        });
    }

    /** An invalid choice costs a try and leaves a valid one in force. A new valid one ends what rested on the old. */
    void choose(RedundantsStep choice, StepAnswer answer, double credit) {
        Tally tally = tally(choice.id());
        if (isLocked(choice) || tally.repeats(answer) || answer.means(answerTo(choice, accepted))) {
            return;
        }
        Map<String, String> fields = new HashMap<>(answer.typed().fields());
        List<Step> resting = current().steps().stream()
                .filter(step -> choice.id().equals(choiceUnder(step.id())))
                .toList();
        resting.forEach(step -> step.fields().forEach(field -> fields.put(field, "")));
        Result result = Grader.mark(posed, accepted.with(fields), rules);
        Mark mark = result.mark(choice.id()).orElseThrow();
        tallies.put(choice.id(), tally.tried(new Tally.Try(answer, mark), policy, credit));
        if (mark.verdict() == Verdict.CORRECT) {
            resting.forEach(step -> tallies.put(step.id(), tally(step.id()).lapsed()));
            accepted = accepted.with(fields);
            marked = result;
        }
    }

    /** What was typed for a system that is given up still stands in the fields. It is taken only where it is right. */
    List<Step> withoutLeftOvers(List<Step> steps, Answers answers) {
        Map<String, String> leftOver = new HashMap<>();
        List<Step> left = steps.stream()
                .filter(step -> tally(step.id()).isLeftOver(answerTo(step, answers)))
                .toList();
        if (left.isEmpty()) {
            return steps;
        }
        left.forEach(step -> leftOver.putAll(answerTo(step, answers).typed().fields()));
        Result result = Grader.mark(posed, accepted.with(leftOver), rules);
        return steps.stream()
                .filter(step -> !left.contains(step)
                        || result.mark(step.id()).orElseThrow().verdict() == Verdict.CORRECT)
                .toList();
    }

    void accept(Map<String, String> fields) {
        accepted = accepted.with(fields);
        marked = Grader.mark(posed, accepted, rules);
    }

    private Result marked() {
        return marked != null ? marked : Grader.mark(posed, accepted, rules);
    }
}
