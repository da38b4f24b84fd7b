package org.hyperstat.app.paper.marking;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.app.paper.marking.SheetAnswerEntry.Declined;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.AnswerUploads;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.UploadedRow;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Reads a table of answers from paper into an upload, which has a row for each sheet that would change. A row with a
 * fault is left out, and the others stand.
 */
@Component
class AnswerTableImport {
    private static final Duration PREVIEW_LIFETIME = Duration.ofDays(1);

    private final PaperSheets sheets;
    private final Roster roster;
    private final AnswerUploads uploads;
    private final SheetAnswerEntry answerEntry;
    private final RowComparer comparer;
    private final UploadEntry uploadEntry;
    private final DiskSync disk;
    private final Clock clock;

    AnswerTableImport(
            PaperSheets sheets,
            Roster roster,
            AnswerUploads uploads,
            SheetAnswerEntry answerEntry,
            RowComparer comparer,
            UploadEntry uploadEntry,
            DiskSync disk,
            Clock clock) {
        this.sheets = sheets;
        this.roster = roster;
        this.uploads = uploads;
        this.answerEntry = answerEntry;
        this.comparer = comparer;
        this.uploadEntry = uploadEntry;
        this.disk = disk;
        this.clock = clock;
    }

    /**
     * What came of a table.
     *
     * @param upload null if no row changes anything
     * @param accepted how many rows had no fault
     * @param faults with the remarks, in the order of their rows
     */
    record Outcome(@Nullable Long upload, int accepted, List<TableFault> faults) {}

    /** Works out each change of points, and leaves the rows waiting to be confirmed. */
    Outcome preview(AssignmentPlan plan, byte[] file, IntConsumer percent) {
        return new Run(plan, null).read(file, percent);
    }

    /** Enters the rows at once, except for what they hold back. */
    Outcome enter(AssignmentPlan plan, byte[] file, Account author, IntConsumer percent) {
        Outcome outcome = new Run(plan, author).read(file, percent);
        disk.force();
        return outcome;
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetOldPreviews() {
        uploads.removeUnconfirmedBefore(clock.instant().minus(PREVIEW_LIFETIME));
    }

    /** The reading of one table. */
    private final class Run {
        private final AssignmentPlan plan;

        /** Null for a preview. */
        private final @Nullable Account author;

        private final Map<String, RosterEntry> students;
        private final Map<Long, Integer> sheetOfStudent = new HashMap<>();
        private final List<TableFault> faults = new ArrayList<>();
        private @Nullable Long upload;

        Run(AssignmentPlan plan, @Nullable Account author) {
            this.plan = plan;
            this.author = author;
            students = roster.byIdKey(plan.assignment().courseId());
        }

        Outcome read(byte[] file, IntConsumer percent) {
            int count = sheets.count(plan.id());
            AnswerTable table;
            try {
                table = AnswerTable.read(
                        TableFile.read(file), plan.tasks().size(), number -> number >= 1 && number <= count);
            } catch (TableException unreadable) {
                return new Outcome(null, 0, List.of(unreadable.fault()));
            }
            faults.addAll(table.faults());
            faults.addAll(table.remarks());
            int accepted = 0;
            for (int i = 0; i < table.rows().size(); i++) {
                percent.accept(100 * i / table.rows().size());
                AnswerTable.Row row = table.rows().get(i);
                try {
                    take(row);
                    accepted++;
                } catch (Declined declined) {
                    faults.add(new TableFault(row.number(), declined.fault.key(), declined.fault.arguments()));
                }
            }
            faults.sort(Comparator.comparingInt(TableFault::row));
            return new Outcome(upload, accepted, faults);
        }

        private void take(AnswerTable.Row written) {
            PaperSheet paper = sheets.find(plan.id(), written.sheet()).orElseThrow(Refusal::notFound);
            List<Exercise> exercises =
                    paper.problems().stream().map(problem -> Exam.pose(problem)).toList();
            AnswerTable.Row row = written.spelledAs(exercises);
            EnteredSheet now = answerEntry.current(plan.id(), row.sheet());
            declineIfMismatched(row, paper, exercises, now);
            RosterEntry student = studentOf(row, now);
            SheetAnswerEntry.Entry whole = new SheetAnswerEntry.Entry(paper, exercises, student, row.tasks(), null);
            RowChanges changes = comparer.compare(plan, now, whole, student);
            if (!now.isEntered() || !changes.cells().isEmpty()) {
                if (author == null) {
                    preview(now, whole, student, changes);
                } else {
                    enter(now, student, changes, author);
                    remarkOnWhatIsHeld(row, changes);
                }
            }
            faults.addAll(row.remarks(
                    exercises, plan.tasks().stream().map(plan::rulesOf).toList()));
        }

        /** A row may name the student to whom its sheet has been given, in place of the one who is printed on it. */
        private void declineIfMismatched(
                AnswerTable.Row row, PaperSheet paper, List<Exercise> exercises, EnteredSheet now) {
            boolean namesHolder = now.isEntered()
                    && Student.idKey(row.studentId())
                            .equals(Student.idKey(now.student().studentId()));
            Optional<TableFault> mismatch = row.mismatch(
                    namesHolder ? new PaperSheet(paper.number(), paper.group(), null, paper.problems()) : paper,
                    exercises);
            if (mismatch.isPresent()) {
                throw new Declined(
                        mismatch.get().key(), mismatch.get().arguments().toArray());
            }
        }

        private RosterEntry studentOf(AnswerTable.Row row, EnteredSheet now) {
            RosterEntry named = students.get(Student.idKey(row.studentId()));
            if (named == null && !row.studentId().isEmpty()) {
                throw new Declined("desk.student.unknown", Spelling.quoted(row.studentId()));
            }
            // A table never takes a sheet from the student whom it was given to; that is done in its form.
            RosterEntry holder = now.line().student();
            if (named != null && holder != null && holder.id() != named.id()) {
                throw new Declined("desk.student.other", String.valueOf(row.sheet()), holder.name());
            }
            RosterEntry student = answerEntry.writer(plan.id(), now.line(), named);
            Integer earlier = sheetOfStudent.putIfAbsent(student.id(), row.sheet());
            if (earlier != null) {
                throw new Declined("answers.repeatedStudent", student.studentId(), earlier.toString());
            }
            return student;
        }

        private void preview(EnteredSheet now, SheetAnswerEntry.Entry whole, RosterEntry student, RowChanges changes) {
            SheetAnswerEntry.Entry unheld = new SheetAnswerEntry.Entry(
                    whole.sheet(),
                    whole.exercises(),
                    student,
                    changes.typed(plan.tasks().size()),
                    null);
            Double after = changes.revives() ? null : comparer.pointsAfter(plan, now, unheld);
            Double overwritten = changes.holdsBack() ? comparer.pointsAfter(plan, now, whole) : null;
            addRow(now, student, new RowChanges(changes.cells(), changes.revives(), overwritten), after);
        }

        private void enter(EnteredSheet now, RosterEntry student, RowChanges changes, Account by) {
            long id = addRow(
                    now, student, changes, changes.revives() ? null : now.line().points());
            if (uploadEntry.enter(plan.id(), id, now.line().number(), false, by) == UploadedRow.State.OUTDATED) {
                throw new Declined("upload.state.OUTDATED");
            }
        }

        private void remarkOnWhatIsHeld(AnswerTable.Row row, RowChanges changes) {
            String sheet = String.valueOf(row.sheet());
            if (changes.revives()) {
                throw new Declined("upload.stayedWithdrawn", sheet);
            }
            if (changes.holdsBack()) {
                String columns = changes.heldCells().stream()
                        .map(RowChanges.Cell::column)
                        .collect(Collectors.joining(", "));
                faults.add(TableFault.of(row.number(), "upload.keptCorrections", sheet, columns));
            }
        }

        /** Returns the id of the upload, which its first row begins. */
        private long addRow(EnteredSheet now, RosterEntry student, RowChanges changes, @Nullable Double after) {
            long id = upload != null ? upload : uploads.add(plan.id(), clock.instant());
            upload = id;
            uploads.put(
                    id,
                    new UploadedRow(
                            now.line().number(),
                            student,
                            changes.toJson(),
                            UploadedRow.State.WAITING,
                            now.line().attemptId(),
                            now.versions().size(),
                            0,
                            now.line().points(),
                            after));
            return id;
        }
    }
}
