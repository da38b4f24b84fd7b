package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A student's way through one exercise, check by check. It is immutable, and a pure function of the stored checks.
 *
 * <p>Only answers that were paid for with a try are ever marked or followed from, so nothing can be probed for free. A
 * verdict on the primary system tells the degree; so it waits until the counts before it are settled, and the steps that
 * rest on it wait until it is valid.
 *
 * <p>The {@code credit} of a check is the share that its gains count for: 1, or less for late work.
 */
public final class Progress {
    private final Exercise posed;
    private final Rules rules;
    private final TryPolicy policy;
    private final Map<String, Tally> tallies;
    private final Set<String> closed;
    /** The answers that are marked and followed from. A choice of redundants is among them only if it is in force. */
    private Answers accepted;

    private Result marked;

    public Progress(Exercise posed, Rules rules, TryPolicy policy) {
        this.posed = posed;
        this.rules = rules;
        this.policy = policy;
        this.tallies = new HashMap<>();
        this.closed = new HashSet<>();
        this.accepted = Answers.NONE;
        this.marked = Grader.mark(posed, Answers.NONE, rules);
    }

    private Progress(Progress before) {
        posed = before.posed;
        rules = before.rules;
        policy = before.policy;
        tallies = new HashMap<>(before.tallies);
        closed = new HashSet<>(before.closed);
        accepted = before.accepted;
        marked = before.marked;
    }

    /** Judges every readable answer that has changed, has a try left and need not wait. */
    public Progress check(Answers typed, double credit) {
        Progress next = new Progress(this);
        Answers answers = inForce(typed);
        next.take(
                choices().stream()
                        .flatMap(choice -> countsBefore(choice.id()).stream())
                        .distinct()
                        .toList(),
                answers,
                credit,
                StepAnswer::isReadable);
        for (RedundantsStep choice : choices()) {
            StepAnswer answer = StepAnswer.of(choice, answers);
            if (answer.isReadable() && next.reasonToWait(choice, answers).isEmpty()) {
                next.choose(choice, answer, credit);
            }
        }
        List<Step> ready = next.ordinarySteps()
                .filter(step -> next.reasonToWait(step, answers).isEmpty())
                .toList();
        next.take(next.withoutLeftOvers(ready, answers), answers, credit, StepAnswer::isReadable);
        return next;
    }

    /** Gives up choosing, for good. The model choice tells the degree, so the counts before it stand as typed. */
    public Progress askForModel(String choice, Answers typed, double credit) {
        if (!offersModel(choice)) {
            return this;
        }
        Progress next = new Progress(this);
        next.take(countsBefore(choice), inForce(typed), credit, StepAnswer::isReadable);
        countsBefore(choice).forEach(count -> next.closed.add(count.id()));
        next.closed.add(choice);
        next.tallies.put(choice, tally(choice).lapsed());
        next.accept(Map.of(choice, RedundantsStep.MODEL));
        return next;
    }

    /**
     * The last word: nothing waits any longer. With no check before it, this is {@link Grader#mark}. A primary system that
     * was picked but never checked replaces the checked one only if that gives more points.
     */
    public Progress handIn(Answers typed, double credit) {
        Answers answers = inForce(typed);
        Map<String, String> checked = new HashMap<>();
        choices().stream()
                .filter(choice -> hasSystem(choice.id()))
                .forEach(choice -> checked.put(choice.id(), accepted.text(choice.id())));
        Progress asTyped = finish(answers, credit);
        if (answers.with(checked).equals(answers)) {
            return asTyped;
        }
        Progress asChecked = finish(answers.with(checked), credit);
        return asTyped.result().score() > asChecked.result().score() ? asTyped : asChecked;
    }

    /** The mark that counts for each step, with the points that are left after penalties and credit. */
    public Result result() {
        List<Mark> marks = new ArrayList<>();
        for (Mark plain : marked.marks()) {
            Tally tally = tally(plain.step());
            marks.add(tally.best() == null ? plain : tally.best().mark().scored(tally.points(), plain.max()));
        }
        return new Result(marked.exercise(), List.copyOf(marks));
    }

    /** The answers to which {@link #result} belongs. */
    public Answers counted() {
        Answers counted = accepted;
        for (Tally tally : tallies.values()) {
            if (tally.best() != null) {
                counted = counted.with(tally.best().answer().typed().fields());
            }
        }
        return counted;
    }

    public int tries(String step) {
        return tally(step).tries();
    }

    /** What the form shows: what was typed, but a locked step as it was locked, and no model choice unasked. */
    public Answers inForce(Answers typed) {
        Map<String, String> fixed = new HashMap<>();
        for (Step step : marked.exercise().steps()) {
            if (isLocked(step)) {
                Tally.Try last = tally(step.id()).last();
                Answers source = last == null || hasSystem(step.id())
                        ? accepted
                        : last.answer().typed();
                step.fields().forEach(field -> fixed.put(field, source.text(field)));
            } else if (step instanceof RedundantsStep && RedundantsStep.asksForModel(typed.text(step.id()))) {
                fixed.put(step.id(), "");
            }
        }
        return typed.with(fixed);
    }

    /** How a step of the form stands, given {@link #inForce} answers. It never depends on a key that was not tried for. */
    public Standing standing(Step step, Answers answers) {
        StepAnswer answer = StepAnswer.of(step, answers);
        Tally tally = tally(step.id());
        Optional<Text> waiting = reasonToWait(step, answers);
        Mark mark = null;
        if (answer.fault() != null) {
            mark = Mark.of(step, Verdict.UNREADABLE, 0).remarking(answer.fault());
        } else if (waiting.isEmpty()) {
            mark = Stream.of(tally.last(), tally.best())
                    .flatMap(Stream::ofNullable)
                    .filter(tried -> tried.answer().means(answer))
                    .map(Tally.Try::mark)
                    .findFirst()
                    .orElse(null);
        }
        if (tally.isLeftOver(answer)) {
            waiting = waiting.or(() -> Optional.of(Grader.WORDS.text("tries.leftOver")));
        }
        boolean locked = isLocked(step);
        return new Standing(
                mark,
                locked,
                waiting.filter(reason -> !locked && !answer.blank()).orElseGet(() -> note(step)));
    }

    /** All that an exam may tell of a step: that asking for the model choice has locked it. */
    public Standing standingInExam(Step step) {
        boolean locked = closed.contains(step.id());
        return new Standing(null, locked, locked ? note(step) : Text.EMPTY);
    }

    /** This needs no key, so it can be told at any time. */
    public static boolean isUnreadable(Step step, Answers answers) {
        return StepAnswer.of(step, answers).fault() != null;
    }

    public boolean offersModel(String choice) {
        return posed.step(choice).orElse(null) instanceof RedundantsStep && !hasSystem(choice);
    }

    /** Points tell the number of steps and thereby the degree, so they wait until that is settled. */
    public boolean mayShowPoints() {
        return choices().stream()
                .flatMap(choice -> countsBefore(choice.id()).stream())
                .allMatch(this::isLocked);
    }

    private Progress finish(Answers answers, double credit) {
        Progress last = new Progress(this);
        for (RedundantsStep choice : choices()) {
            StepAnswer answer = StepAnswer.of(choice, answers);
            if (!answer.blank()) {
                last.choose(choice, answer, credit);
                if (!last.hasSystem(choice.id())) {
                    // So that what rests on it is marked as resting on no system, not on the model one.
                    last.accept(answer.typed().fields());
                }
            }
        }
        last.take(last.ordinarySteps().toList(), answers, credit, answer -> !answer.blank());
        return last;
    }

    private void take(List<Step> steps, Answers answers, double credit, Predicate<StepAnswer> wanted) {
        Map<String, StepAnswer> taken = new HashMap<>();
        Map<String, String> fields = new HashMap<>();
        for (Step step : steps) {
            StepAnswer answer = StepAnswer.of(step, answers);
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
            Mark mark = marked.mark(step.id()).orElseThrow();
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
    private void choose(RedundantsStep choice, StepAnswer answer, double credit) {
        Tally tally = tally(choice.id());
        if (isLocked(choice) || tally.repeats(answer) || answer.means(StepAnswer.of(choice, accepted))) {
            return;
        }
        Map<String, String> fields = new HashMap<>(answer.typed().fields());
        List<Step> resting = marked.exercise().steps().stream()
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
    private List<Step> withoutLeftOvers(List<Step> steps, Answers answers) {
        Map<String, String> leftOver = new HashMap<>();
        List<Step> left = steps.stream()
                .filter(step -> tally(step.id()).isLeftOver(StepAnswer.of(step, answers)))
                .toList();
        if (left.isEmpty()) {
            return steps;
        }
        left.forEach(
                step -> leftOver.putAll(StepAnswer.of(step, answers).typed().fields()));
        Result result = Grader.mark(posed, accepted.with(leftOver), rules);
        return steps.stream()
                .filter(step -> !left.contains(step)
                        || result.mark(step.id()).orElseThrow().verdict() == Verdict.CORRECT)
                .toList();
    }

    private void accept(Map<String, String> fields) {
        accepted = accepted.with(fields);
        marked = Grader.mark(posed, accepted, rules);
    }

    private Optional<Text> reasonToWait(Step step, Answers answers) {
        if (step instanceof RedundantsStep) {
            return countsBefore(step.id()).stream().allMatch(this::isLocked)
                    ? Optional.empty()
                    : Optional.of(Grader.WORDS.text("tries.waitsForDegree"));
        }
        // A step of the form that the exercise does not have belongs to an unchecked choice.
        if (marked.exercise().step(step.id()).isEmpty()) {
            return Optional.of(Grader.WORDS.text("tries.waitsForSystem"));
        }
        String choice = choiceUnder(step.id());
        return choice == null || isInForce(choice, answers)
                ? Optional.empty()
                : Optional.of(Grader.WORDS.text("tries.waitsForSystem"));
    }

    private Text note(Step step) {
        Tally tally = tally(step.id());
        if (closed.contains(step.id())) {
            return Grader.WORDS.text(step instanceof RedundantsStep ? "tries.model" : "tries.closed");
        }
        if (tally.isCorrect() && !(step instanceof RedundantsStep)) {
            return Text.EMPTY;
        }
        List<Text> sentences = new ArrayList<>();
        if (tally.outdated()) {
            sentences.add(Grader.WORDS.text("tries.outdated"));
        } else if (tally.last() != null && tally.worth() > tally.last().mark().points()) {
            sentences.add(Grader.WORDS.text("tries.earlierCounts"));
        }
        if (step instanceof RedundantsStep && hasSystem(step.id()) && !isLocked(step)) {
            sentences.add(Grader.WORDS.text("tries.changeOfSystem"));
        }
        Integer limit = policy.limit();
        if (limit != null && tally.tries() > 0) {
            int left = limit - tally.tries();
            sentences.add(Grader.WORDS.text("tries.left." + (left <= 0 ? "none" : left == 1 ? "one" : "many"), left));
        }
        return sentences.isEmpty() ? Text.EMPTY : Text.join(" ", sentences);
    }

    private boolean isLocked(Step step) {
        Tally tally = tally(step.id());
        return closed.contains(step.id())
                || policy.isUsedUp(tally.tries())
                || (tally.isCorrect() && !(step instanceof RedundantsStep));
    }

    private boolean hasSystem(String choice) {
        return posed.step(choice).orElse(null) instanceof RedundantsStep
                && !accepted.text(choice).isEmpty();
    }

    private boolean isInForce(String choice, Answers answers) {
        Step step = posed.step(choice).orElseThrow();
        return closed.contains(choice) || StepAnswer.of(step, answers).means(StepAnswer.of(step, accepted));
    }

    private Tally tally(String step) {
        return tallies.getOrDefault(step, Tally.NONE);
    }

    private List<RedundantsStep> choices() {
        return posed.steps().stream()
                .filter(RedundantsStep.class::isInstance)
                .map(RedundantsStep.class::cast)
                .toList();
    }

    private Stream<Step> ordinarySteps() {
        return marked.exercise().steps().stream().filter(step -> !(step instanceof RedundantsStep));
    }

    private List<Step> countsBefore(String choice) {
        return posed.steps().stream()
                .takeWhile(step -> !step.id().equals(choice))
                .filter(step -> step.kind() == Step.Kind.INTEGER && choiceUnder(step.id()) == null)
                .toList();
    }

    private @Nullable String choiceUnder(String step) {
        for (Part part : marked.exercise().parts()) {
            if (part.steps().stream().anyMatch(own -> own.id().equals(step))) {
                return part.follows();
            }
        }
        return null;
    }
}
