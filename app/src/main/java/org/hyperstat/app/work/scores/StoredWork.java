package org.hyperstat.app.work.scores;

import java.util.List;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.jspecify.annotations.Nullable;

/** Everything that is stored of one attempt and decides its points. */
public record StoredWork(
        Attempt attempt,
        List<IssuedProblem> problems,
        List<Submission> submissions,
        List<StepOverride> overrides,
        @Nullable Extension extension) {

    public StoredWork with(@Nullable Extension other) {
        return new StoredWork(attempt, problems, submissions, overrides, other);
    }

    public Exercise exercise(Task task) {
        return ProblemIssuer.pose(problems.stream()
                .filter(issued -> issued.taskId() == task.id())
                .findFirst()
                .orElseThrow());
    }

    /** The submissions that concern a task, the oldest first. */
    public List<Submission> submissionsOf(Task task) {
        return submissions.stream()
                .filter(submission -> submission.answers().containsKey(task.id()))
                .toList();
    }

    public Optional<Submission> lastHandIn() {
        return lastHandIn(submissions);
    }

    public static Optional<Submission> lastHandIn(List<Submission> submissions) {
        return submissions.stream()
                .filter(submission -> submission.kind().handsIn())
                .reduce((earlier, later) -> later);
    }

    /** The text of a task's fields in a submission, exactly as typed. */
    public static Answers answers(Submission submission, Task task) {
        return StoredAnswers.read(submission.answers().getOrDefault(task.id(), "{}"));
    }
}
