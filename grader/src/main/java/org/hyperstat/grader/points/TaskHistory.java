package org.hyperstat.grader.points;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.Progress;

/** Everything that a student has submitted for one task, played through in order, and the score that counts of it. */
public final class TaskHistory {
    private final Progress untouched;
    private final boolean checkable;
    private final List<Progress> handIns = new ArrayList<>();
    private Progress progress;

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
        if (checkable) {
            progress = progress.check(typed, credit);
        }
    }

    public void askForModel(String choice, Answers typed, double credit) {
        progress = progress.askForModel(choice, typed, credit);
    }

    /** A hand-in of homework shows its marks, so for any work after it, it has also been a check. */
    public void handIn(Answers typed, double credit) {
        handIns.add(progress.handIn(typed, credit));
        check(typed, credit);
    }

    /** Answers from paper replace all that came before. They are never late, whenever staff enter them. */
    public void transcribe(Answers typed) {
        progress = untouched;
        handIns.clear();
        handIn(typed, 1);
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
        return Stream.concat(Stream.of(progress), handIns.stream())
                .map(worth::score)
                .reduce((best, later) -> later.points() >= best.points() ? later : best)
                .orElseThrow();
    }
}
