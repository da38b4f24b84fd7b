package org.hyperstat.app.paper.marking;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.paper.AnswerUploads;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.UploadedRow;
import org.hyperstat.db.paper.UploadedRow.State;
import org.hyperstat.exercise.Answers;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Enters the rows of an uploaded table, and takes them back. Each row is a transaction of its own and notes its state,
 * so a run that is cut off can be continued.
 */
@Component
class UploadEntry {
    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final AnswerUploads uploads;
    private final SheetAnswerEntry answerEntry;
    private final EntryMoves moves;
    private final TranscriptRecorder transcripts;
    private final SheetLog log;
    private final TransactionTemplate transaction;
    private final DiskSync disk;
    private final Clock clock;

    UploadEntry(
            AssignmentPlans plans,
            PaperSheets sheets,
            AnswerUploads uploads,
            SheetAnswerEntry answerEntry,
            EntryMoves moves,
            TranscriptRecorder transcripts,
            SheetLog log,
            TransactionTemplate transaction,
            DiskSync disk,
            Clock clock) {
        this.plans = plans;
        this.sheets = sheets;
        this.uploads = uploads;
        this.answerEntry = answerEntry;
        this.moves = moves;
        this.transcripts = transcripts;
        this.log = log;
        this.transaction = transaction;
        this.disk = disk;
        this.clock = clock;
    }

    /** Enters the rows that wait. On the sheets in {@code overwrite}, nothing is held back. */
    void enterAll(long assignmentId, long upload, Set<Integer> overwrite, Account author, IntConsumer percent) {
        List<Integer> waiting = sheetsIn(State.WAITING, upload);
        for (int i = 0; i < waiting.size(); i++) {
            percent.accept(100 * i / waiting.size());
            enter(assignmentId, upload, waiting.get(i), overwrite.contains(waiting.get(i)), author);
        }
        disk.force();
    }

    /** Enters one row if it still waits, and returns its state then. */
    State enter(long assignmentId, long upload, int sheet, boolean overwrite, Account author) {
        return Objects.requireNonNull(transaction.execute(status -> {
            AssignmentPlan plan = plans.lock(assignmentId);
            UploadedRow row = uploads.row(upload, sheet).orElse(null);
            if (row == null || row.state() != State.WAITING) {
                return row == null ? State.OUTDATED : row.state();
            }
            UploadedRow done = entered(plan, row, overwrite);
            if (done.state() == State.ENTERED) {
                long decision = uploads.decision(upload)
                        .orElseGet(() -> log.begin(plan, GradeDecision.Kind.TABLE_UPLOAD, null, author));
                uploads.noteDecision(upload, decision);
                log.add(
                        decision,
                        new ScoreChange(Objects.requireNonNull(done.attemptId()), done.before(), done.after()));
            }
            uploads.put(upload, done);
            return done.state();
        }));
    }

    /** Gives each sheet its earlier answers again, and withdraws those that had none. */
    void takeBack(long assignmentId, long upload, Account author, IntConsumer percent) {
        List<Integer> entered = sheetsIn(State.ENTERED, upload);
        Long decision = null;
        for (int i = 0; i < entered.size(); i++) {
            percent.accept(100 * i / entered.size());
            decision = takeBack(assignmentId, upload, entered.get(i), decision, author);
        }
        disk.force();
    }

    /** Whether the sheet still has the student and the answers that the row gave it. Later work is never taken back with it. */
    boolean canTakeBack(AssignmentPlan plan, UploadedRow row) {
        if (row.state() != State.ENTERED) {
            return false;
        }
        EnteredSheet now = answerEntry.current(plan.id(), row.sheet());
        return Objects.equals(now.line().attemptId(), row.attemptId())
                && now.student().id() == row.student().id()
                && moves.isOnlyFromPaper(now)
                && plan.tasks().stream()
                        .allMatch(task -> now.answers(task).equals(now.answers(task, row.versions() + 1)));
    }

    /** Returns the decision in the log, which the first sheet that is taken back begins. */
    private @Nullable Long takeBack(long assignmentId, long upload, int sheet, @Nullable Long begun, Account author) {
        Optional<Long> logged = transaction.execute(status -> {
            AssignmentPlan plan = plans.lock(assignmentId);
            Optional<UploadedRow> row = uploads.row(upload, sheet).filter(found -> canTakeBack(plan, found));
            if (row.isEmpty()) {
                return Optional.ofNullable(begun);
            }
            EnteredSheet now = answerEntry.current(assignmentId, sheet);
            int earlier = row.get().versions();
            long decision = begun != null ? begun : log.begin(plan, GradeDecision.Kind.UPLOAD_WITHDRAWN, null, author);
            log.add(decision, earlier == 0 ? moves.takeOff(now) : revert(plan, now, earlier));
            uploads.put(
                    upload,
                    row.get().takenBackBy(earlier == 0 ? 0 : now.versions().size() + 1));
            return Optional.of(decision);
        });
        return logged.orElse(null);
    }

    private ScoreChange revert(AssignmentPlan plan, EnteredSheet sheet, int version) {
        Map<Long, Answers> answers = new HashMap<>();
        plan.tasks().forEach(task -> answers.put(task.id(), sheet.answers(task, version)));
        return transcripts.enter(sheet.attemptId(), answers, clock.instant());
    }

    private UploadedRow entered(AssignmentPlan plan, UploadedRow row, boolean overwrite) {
        RowChanges previewed = RowChanges.fromJson(row.changes());
        RowChanges changes = overwrite ? previewed.overwriting() : previewed;
        if (changes.revives()) {
            return row.with(State.UNCHANGED);
        }
        PaperSheet sheet = sheets.find(plan.id(), row.sheet()).orElseThrow();
        EnteredSheet now = answerEntry.current(plan.id(), row.sheet());
        SheetAnswerEntry.Entry entry = new SheetAnswerEntry.Entry(
                sheet,
                sheet.problems().stream().map(problem -> Exam.pose(problem)).toList(),
                row.student(),
                changes.typed(plan.tasks().size()),
                new SheetAnswerEntry.Seen(
                        row.versions(), row.attemptId(), row.student().id()));
        try {
            return answerEntry
                    .store(plan, now, entry)
                    .map(change -> new UploadedRow(
                            row.sheet(),
                            row.student(),
                            changes.toJson(),
                            State.ENTERED,
                            change.attemptId(),
                            now.versions().size(),
                            0,
                            change.before(),
                            change.after()))
                    .orElseGet(() -> row.with(State.UNCHANGED));
        } catch (SheetAnswerEntry.Declined overtaken) {
            return row.with(State.OUTDATED);
        }
    }

    private List<Integer> sheetsIn(State state, long upload) {
        return uploads.rows(upload).stream()
                .filter(row -> row.state() == state)
                .map(UploadedRow::sheet)
                .toList();
    }
}
