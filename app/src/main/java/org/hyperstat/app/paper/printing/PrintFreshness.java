package org.hyperstat.app.paper.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Confirmation;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperFiles;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintBases;
import org.hyperstat.db.paper.PrintBasis;
import org.hyperstat.db.paper.PrintJobs;
import org.springframework.stereotype.Component;

/** Tells whether the stored files of an assignment still show what it says. */
@Component
public class PrintFreshness {
    private final PrintBases bases;
    private final PaperFiles files;
    private final PaperSheets sheets;
    private final PrintJobs jobs;
    private final SheetDealer dealer;

    PrintFreshness(PrintBases bases, PaperFiles files, PaperSheets sheets, PrintJobs jobs, SheetDealer dealer) {
        this.bases = bases;
        this.files = files;
        this.sheets = sheets;
        this.jobs = jobs;
        this.dealer = dealer;
    }

    /** What has changed since the files were made. */
    public enum Change {
        HEADING,
        MARKING,
        NAMES,

        /** Release 1.0.0 made the files, and did not note what they show. */
        UNKNOWN
    }

    /** The changes, and the students who have no sheet although all were to get one. */
    public record Staleness(List<Change> changes, List<RosterEntry> withoutSheet) {
        private static final int MOST_NAMED = 10;

        public boolean isStale() {
            return !changes.isEmpty() || !withoutSheet.isEmpty();
        }

        public String firstNames() {
            return String.join(
                            "; ",
                            withoutSheet.stream()
                                    .limit(MOST_NAMED)
                                    .map(RosterEntry::name)
                                    .toList())
                    + (withoutSheet.size() > MOST_NAMED ? "; …" : "");
        }
    }

    public Staleness of(AssignmentPlan plan) {
        if (!files.exist(plan.id())) {
            return new Staleness(List.of(), List.of());
        }
        boolean named = jobs.find(plan.id()).filter(job -> job.order().named()).isPresent();
        return new Staleness(
                bases.find(plan.id())
                        .map(printed -> changesSince(printed, plan))
                        .orElse(List.of(Change.UNKNOWN)),
                named ? dealer.withoutSheet(plan) : List.of());
    }

    /** The first of the sheets that were added last. */
    int firstAdded(long assignmentId) {
        return bases.find(assignmentId).map(PrintBasis::firstAdded).orElse(1);
    }

    /** Notes what the files of a run show. The caller holds the assignment's lock. */
    void note(AssignmentPlan printed, SheetDealer.Dealt dealt) {
        List<PaperSheet> all = dealt.exam().sheets();
        int firstAdded = all.size() > dealt.issued() ? dealt.issued() + 1 : firstAdded(printed.id());
        Stream<Student> students = all.stream().flatMap(sheet -> Optional.ofNullable(sheet.student()).stream());
        bases.set(printed.id(), basis(printed, students, firstAdded));
    }

    private List<Change> changesSince(PrintBasis printed, AssignmentPlan plan) {
        PrintBasis now =
                basis(plan, sheets.printedStudents(plan.id()).stream().map(RosterEntry::student), printed.firstAdded());
        List<Change> changes = new ArrayList<>();
        if (!now.heading().equals(printed.heading())) {
            changes.add(Change.HEADING);
        }
        if (!now.marking().equals(printed.marking())) {
            changes.add(Change.MARKING);
        }
        if (!now.students().equals(printed.students())) {
            changes.add(Change.NAMES);
        }
        return changes;
    }

    private static PrintBasis basis(AssignmentPlan plan, Stream<Student> students, int firstAdded) {
        return new PrintBasis(
                Confirmation.seal(plan.assignment().title(), plan.assignment().instructions()),
                Confirmation.seal(plan.tasks().stream()
                        .map(task -> task.points() + " " + plan.rulesOf(task).toJson())
                        .toArray()),
                Confirmation.seal(students.map(student -> student.studentId() + " " + student.name())
                        .toArray()),
                firstAdded);
    }
}
