package org.hyperstat.app.paper.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.paper.answers.AnswerTable;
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
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.text.Spelling;
import org.springframework.stereotype.Component;

/** Enters a whole table of answers from paper. A row with a fault is left out, and the others stand. */
@Component
class AnswerTableImport {
    private final PaperSheets sheets;
    private final Roster roster;
    private final SheetAnswerEntry answerEntry;
    private final DiskSync disk;

    AnswerTableImport(PaperSheets sheets, Roster roster, SheetAnswerEntry answerEntry, DiskSync disk) {
        this.sheets = sheets;
        this.roster = roster;
        this.answerEntry = answerEntry;
        this.disk = disk;
    }

    /** How many sheets were entered, and the faults and remarks in the order of their rows. */
    record Outcome(int entered, List<TableFault> faults) {}

    Outcome run(AssignmentPlan plan, byte[] file, Account author, IntConsumer percent) {
        int count = sheets.count(plan.id());
        AnswerTable table;
        try {
            table = AnswerTable.read(
                    TableFile.read(file), plan.tasks().size(), number -> number >= 1 && number <= count);
        } catch (TableException unreadable) {
            return new Outcome(0, List.of(unreadable.fault()));
        }
        List<TableFault> faults = new ArrayList<>(table.faults());
        faults.addAll(table.remarks());
        Map<String, RosterEntry> students = roster.byIdKey(plan.assignment().courseId());
        int entered = 0;
        for (int i = 0; i < table.rows().size(); i++) {
            percent.accept(100 * i / table.rows().size());
            entered += enter(author, plan, table.rows().get(i), students, faults) ? 1 : 0;
        }
        disk.force();
        faults.sort(Comparator.comparingInt(TableFault::row));
        return new Outcome(entered, faults);
    }

    /** Each row is a transaction of its own, so that one which is declined leaves the others standing. */
    private boolean enter(
            Account author,
            AssignmentPlan plan,
            AnswerTable.Row row,
            Map<String, RosterEntry> students,
            List<TableFault> faults) {
        PaperSheet sheet = sheets.find(plan.id(), row.sheet()).orElseThrow(Refusal::notFound);
        List<Exercise> exercises =
                sheet.problems().stream().map(problem -> Exam.pose(problem)).toList();
        Optional<TableFault> mismatch = row.mismatch(sheet, exercises);
        if (mismatch.isPresent()) {
            faults.add(mismatch.get());
            return false;
        }
        try {
            RosterEntry student = students.get(Student.idKey(row.studentId()));
            if (student == null && !row.studentId().isEmpty()) {
                throw new SheetAnswerEntry.Declined("desk.student.unknown", Spelling.quoted(row.studentId()));
            }
            // A table never takes a sheet from the student whom it was given to; that is done in its form.
            SheetLine line = sheets.line(plan.id(), row.sheet()).orElseThrow(Refusal::notFound);
            RosterEntry holder = line.student();
            if (student != null && holder != null && holder.id() != student.id()) {
                throw new SheetAnswerEntry.Declined("desk.student.other", String.valueOf(row.sheet()), holder.name());
            }
            answerEntry.enter(
                    plan.id(), new SheetAnswerEntry.Entry(sheet, exercises, student, row.tasks(), null), author);
        } catch (SheetAnswerEntry.Declined declined) {
            faults.add(new TableFault(row.number(), declined.fault.key(), declined.fault.arguments()));
            return false;
        }
        faults.addAll(
                row.remarks(exercises, plan.tasks().stream().map(plan::rulesOf).toList()));
        return true;
    }
}
