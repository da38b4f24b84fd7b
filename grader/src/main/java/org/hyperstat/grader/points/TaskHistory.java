package org.hyperstat.grader.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Result;

/** Everything that a student has submitted for one task, played through in order, and the score that counts of it. */
public final class TaskHistory {
    private final Progress untouched;
    private final boolean checkable;
    private final List<Progress> handIns = new ArrayList<>();
    private final List<Submitted> submitted = new ArrayList<>();
    private LateCredit lateCredit = new LateCredit();
    private Progress progress;

    /** The answers of a submission, and how the task stood before it. */
    private record Submitted(Progress before, Answers typed) {}

    /**
     * A history without a submission.
     *
     * @param checkable whether answers are marked as the student works, as in homework, or only at a hand-in
     */
    public TaskHistory(Progress untouched, boolean checkable) {
        this.untouched = untouched;
        this.checkable = checkable;
        this.progress = untouched;
    }

    public void check(Answers typed, double credit) {
        check(typed, Credit.of(credit));
    }

    public void check(Answers typed, Credit credit) {
        checkIfCheckable(typed, submit(typed, credit));
    }

    public void askForModel(String choice, Answers typed, double credit) {
        askForModel(choice, typed, Credit.of(credit));
    }

    public void askForModel(String choice, Answers typed, Credit credit) {
        advance(progress.askForModel(choice, typed, submit(typed, credit)));
    }

    public void handIn(Answers typed, double credit) {
        handIn(typed, Credit.of(credit));
    }

    /** A hand-in of homework shows its marks, so for any work after it, it has also been a check. */
    public void handIn(Answers typed, Credit credit) {
        double share = submit(typed, credit);
        Progress handedIn = progress.handIn(typed, share);
        handIns.add(handedIn);
        lateCredit.hold(handedIn);
        checkIfCheckable(typed, share);
    }

    /** Undoes the check that the latest submission, a hand-in, has been. What it earned stays, and its tries come back. */
    public void takeBackHandIn() {
        Submitted handIn = submitted.get(submitted.size() - 1);
        submitted.add(handIn);
        progress = handIn.before();
    }

    /** Answers from paper replace all that came before. They are never late, whenever staff enter them. */
    public void transcribe(Answers typed) {
        progress = untouched;
        handIns.clear();
        lateCredit = new LateCredit();
        handIn(typed, Credit.FULL);
    }

    /** For each submission in turn, the fields whose text was not marked because their step was locked. */
    public List<Set<String>> ignoredFields() {
        return submitted.stream()
                .map(one -> {
                    Answers inForce = one.before().inForce(one.typed());
                    return one.typed().fields().keySet().stream()
                            .filter(field ->
                                    !inForce.text(field).equals(one.typed().text(field)))
                            .collect(Collectors.toSet());
                })
                .toList();
    }

    /** How the task stands for a student who works on it. */
    public Progress progress() {
        return progress;
    }

    /** Of an exam the last hand-in counts. Homework that is taken up again never earns less than it did at a hand-in. */
    public TaskScore score(TaskWorth worth) {
        if (!checkable) {
            return worth.score(handIns.isEmpty() ? progress : handIns.get(handIns.size() - 1));
        }
        UnaryOperator<Result> reduction = lateCredit.reduction();
        return Stream.concat(Stream.of(progress), handIns.stream())
                .map(one -> worth.score(reduction.apply(one.result()), one.counted(), one::tries))
                .reduce((best, later) -> later.points() >= best.points() ? later : best)
                .orElseThrow();
    }

    /**
     * Notes a submission, and gives the credit for {@link Progress} to mark it with. Marking version 1 reduces each gain
     * as it is marked; later ones leave that to {@link LateCredit}.
     */
    private double submit(Answers typed, Credit credit) {
        submitted.add(new Submitted(progress, typed));
        if (!untouched.creditsAnswersAsSaved()) {
            return credit.submitted();
        }
        lateCredit.submit(typed, credit);
        return 1;
    }

    private void checkIfCheckable(Answers typed, double credit) {
        if (checkable) {
            advance(progress.check(typed, credit));
        }
    }

    private void advance(Progress next) {
        progress = next;
        lateCredit.hold(next);
    }
}
