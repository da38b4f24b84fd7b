package org.hyperstat.app.paper.marking;

import java.util.List;
import java.util.Objects;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.exercise.Answers;

/** A sheet with all versions of its answers, the oldest first. It has none until it is entered. */
record EnteredSheet(SheetLine line, List<Submission> versions) {
    boolean isEntered() {
        return line.attemptId() != null;
    }

    long attemptId() {
        return Objects.requireNonNull(line.attemptId());
    }

    RosterEntry student() {
        return Objects.requireNonNull(line.student());
    }

    Answers answers(Task task) {
        return answers(task, versions.size());
    }

    /** The answers as of that version, counted from 1. Version 0 is empty. */
    Answers answers(Task task, int version) {
        return StoredWork.lastHandIn(versions.subList(0, Math.max(0, Math.min(version, versions.size()))))
                .map(last -> StoredWork.answers(last, task))
                .orElse(Answers.NONE);
    }
}
