package org.hyperstat.grader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;

/**
 * A student's way through one exercise, check by check. It is immutable, and a pure function of the stored checks.
 *
 * <p>Only answers that were paid for with a try are ever marked or followed from, so nothing can be probed for free.
 * {@link Tries} counts them, {@link Disclosure} says which steps must wait, and {@link Standings} tells the student.
 *
 * <p>The {@code credit} of a check is the share that its gains count for: 1, or less for late work.
 */
public final class Progress {
    private final Tries tries;

    public Progress(Exercise posed, Rules rules, TryPolicy policy) {
        this(new Tries(posed, rules, policy));
    }

    private Progress(Tries tries) {
        this.tries = tries;
    }

    /** Judges every readable answer that has changed, has a try left and need not wait. */
    public Progress check(Answers typed, double credit) {
        Answers answers = inForce(typed);
        Tries next = new Tries(tries);
        Disclosure disclosure = new Disclosure(next);
        next.take(disclosure.countsBeforeChoices(), answers, credit, StepAnswer::isReadable);
        for (RedundantsStep choice : tries.posed().choicesOfRedundants()) {
            StepAnswer answer = tries.answerTo(choice, answers);
            if (answer.isReadable() && disclosure.waitOf(choice, answers).isEmpty()) {
                next.choose(choice, answer, credit);
            }
        }
        List<Step> ready = next.ordinarySteps()
                .filter(step -> disclosure.waitOf(step, answers).isEmpty())
                .toList();
        next.take(next.withoutLeftOvers(ready, answers), answers, credit, StepAnswer::isReadable);
        return new Progress(next);
    }

    /** Gives up choosing, for good. The model choice tells the degree, so the counts before it stand as typed. */
    public Progress askForModel(String choice, Answers typed, double credit) {
        if (!offersModel(choice)) {
            return this;
        }
        List<Step> counts = new Disclosure(tries).countsBefore(choice);
        Tries next = new Tries(tries);
        next.take(counts, inForce(typed), credit, StepAnswer::isReadable);
        next.grantModel(choice, counts);
        return new Progress(next);
    }

    /**
     * Marks every answer, also those that a check would leave waiting. With no check before it, this is {@link
     * Grader#mark}. A primary system that was picked but never checked replaces the checked one only if that gives more
     * points.
     */
    public Progress handIn(Answers typed, double credit) {
        Answers answers = inForce(typed);
        Map<String, String> checked = new HashMap<>();
        tries.posed().choicesOfRedundants().stream()
                .filter(choice -> tries.hasSystem(choice.id()))
                .forEach(choice -> checked.put(choice.id(), tries.accepted().text(choice.id())));
        Progress asTyped = finish(answers, credit);
        if (answers.with(checked).equals(answers)) {
            return asTyped;
        }
        Progress asChecked = finish(answers.with(checked), credit);
        return asTyped.result().score() > asChecked.result().score() ? asTyped : asChecked;
    }

    /** The mark that counts for each step, with the points that are left after penalties and credit. */
    public Result result() {
        return tries.result();
    }

    /** The answers to which {@link #result} belongs. */
    public Answers counted() {
        return tries.counted();
    }

    public int tries(String step) {
        return tries.tally(step).tries();
    }

    /** What the form shows: what was typed, but a locked step as it was locked, and no model choice unasked. */
    public Answers inForce(Answers typed) {
        Map<String, String> fixed = new HashMap<>();
        for (Step step : tries.current().steps()) {
            if (tries.isLocked(step)) {
                Tally.Try last = tries.tally(step.id()).last();
                Answers source = last == null || tries.hasSystem(step.id())
                        ? tries.accepted()
                        : last.answer().typed();
                step.fields().forEach(field -> fixed.put(field, source.text(field)));
            } else if (step.asRedundants().isPresent() && RedundantsStep.asksForModel(typed.text(step.id()))) {
                fixed.put(step.id(), "");
            }
        }
        return typed.with(fixed);
    }

    /** How a step of the form stands, given {@link #inForce} answers. It never depends on a key that was not tried for. */
    public Standing standing(Step step, Answers answers) {
        return new Standings(tries).inHomework(step, answers);
    }

    /** All that an exam may tell of a step: that asking for the model choice has locked it. */
    public Standing standingInExam(Step step) {
        return new Standings(tries).inExam(step);
    }

    /** Whether the answer to a step cannot be read. This needs no key, so it can be told at any time. */
    public static boolean isUnreadable(Step step, Answers answers) {
        return isUnreadable(step, answers, Rules.DEFAULT);
    }

    /** The same for work that may have an older marking version. */
    public static boolean isUnreadable(Step step, Answers answers, Rules rules) {
        return StepAnswer.of(step, answers, rules).fault() != null;
    }

    public boolean offersModel(String choice) {
        return tries.posed().step(choice).flatMap(Step::asRedundants).isPresent() && !tries.hasSystem(choice);
    }

    /** Whether late answers count at the rate of the moment when they were saved, and not of their check. */
    public boolean creditsAnswersAsSaved() {
        return tries.rules().includes(MarkingVersion.V2);
    }

    /** Points tell the number of steps and thereby the degree, so they wait until that is settled. */
    public boolean mayShowPoints() {
        return new Disclosure(tries).countsBeforeChoices().stream().allMatch(tries::isLocked);
    }

    private Progress finish(Answers answers, double credit) {
        Tries last = new Tries(tries);
        for (RedundantsStep choice : tries.posed().choicesOfRedundants()) {
            StepAnswer answer = tries.answerTo(choice, answers);
            if (!answer.blank()) {
                last.choose(choice, answer, credit);
                if (!last.hasSystem(choice.id())) {
                    // So that what rests on it is marked as resting on no system, not on the model one.
                    last.accept(answer.typed().fields());
                }
            }
        }
        last.take(last.ordinarySteps().toList(), answers, credit, answer -> !answer.blank());
        return new Progress(last);
    }
}
