package org.hyperstat.app.paper.marking;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.paper.AnswerUploads;
import org.hyperstat.db.paper.SheetEntries;
import org.hyperstat.db.paper.UploadedRow;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.springframework.stereotype.Component;

/** Compares a row of a table with what its sheet has, and works out the points that it would give. It stores nothing. */
@Component
class RowComparer {
    private final AnswerUploads uploads;
    private final SheetEntries entries;
    private final Attempts attempts;
    private final ScoreKeeper scoreKeeper;
    private final Clock clock;

    RowComparer(AnswerUploads uploads, SheetEntries entries, Attempts attempts, ScoreKeeper scoreKeeper, Clock clock) {
        this.uploads = uploads;
        this.entries = entries;
        this.attempts = attempts;
        this.scoreKeeper = scoreKeeper;
        this.clock = clock;
    }

    RowChanges compare(AssignmentPlan plan, EnteredSheet sheet, SheetAnswerEntry.Entry row, RosterEntry student) {
        List<UploadedRow> earlierRows = sheet.isEntered() ? uploads.rowsOfAttempt(sheet.attemptId()) : List.of();
        List<AnswerMerge> merges = row.mergedWith(sheet, plan.tasks());
        List<RowChanges.Cell> cells = new ArrayList<>();
        for (int i = 0; i < merges.size(); i++) {
            Task task = plan.tasks().get(i);
            Exercise exercise = row.exercises().get(i);
            Answers stored = sheet.answers(task);
            Answers next = merges.get(i).answers();
            Answers before = Transcription.written(exercise, stored);
            Answers after = Transcription.written(exercise, next);
            List<Answers> history = IntStream.rangeClosed(1, sheet.versions().size())
                    .mapToObj(version -> sheet.answers(task, version))
                    .toList();
            for (String field : AnswerMerge.changedFields(stored, next)) {
                List<String> texts =
                        history.stream().map(version -> version.text(field)).toList();
                boolean held = texts.contains(next.text(field)) && isCorrectedInForm(texts, earlierRows);
                cells.add(new RowChanges.Cell(i, field, before.text(field), after.text(field), held));
            }
        }
        return new RowChanges(cells, wasWithdrawnInForm(plan, sheet, student), null);
    }

    /** The points that the gradebook would have, with voided steps and what staff have set. */
    double pointsAfter(AssignmentPlan plan, EnteredSheet sheet, SheetAnswerEntry.Entry row) {
        Instant now = clock.instant();
        Map<Long, String> answers = new HashMap<>();
        row.mergedWith(sheet, plan.tasks())
                .forEach(merge ->
                        answers.put(plan.tasks().get(answers.size()).id(), StoredAnswers.write(merge.answers())));
        StoredWork work = sheet.isEntered()
                ? scoreKeeper.workOf(attempts.find(sheet.attemptId()).orElseThrow())
                : new StoredWork(
                        new Attempt(0, plan.id(), null, null, now, now, null, now, false, false, false, null),
                        SheetAnswerEntry.issued(plan, row.sheet()),
                        List.of(),
                        List.of(),
                        null);
        List<Submission> versions = Stream.concat(
                        work.submissions().stream(),
                        Stream.of(new Submission(Submission.Kind.TRANSCRIPT, now, null, null, answers)))
                .toList();
        return new AttemptScorer(
                        plan,
                        new StoredWork(work.attempt(), work.problems(), versions, work.overrides(), work.extension()))
                .points();
    }

    /** Whether the last change among a field's texts, one for each version, came from no table. */
    private static boolean isCorrectedInForm(List<String> texts, List<UploadedRow> earlierRows) {
        return IntStream.range(1, texts.size()).filter(i -> !texts.get(i).equals(texts.get(i - 1))).max().stream()
                .anyMatch(i -> earlierRows.stream().noneMatch(row -> row.made(i + 1)));
    }

    private boolean wasWithdrawnInForm(AssignmentPlan plan, EnteredSheet sheet, RosterEntry student) {
        return entries.withdrawn(plan.id(), sheet.line().number())
                .filter(withdrawn -> withdrawn.student().id() == student.id())
                .filter(withdrawn -> uploads.rowsOfAttempt(withdrawn.attemptId()).stream()
                        .noneMatch(row -> row.state() == UploadedRow.State.TAKEN_BACK && row.versions() == 0))
                .isPresent();
    }
}
