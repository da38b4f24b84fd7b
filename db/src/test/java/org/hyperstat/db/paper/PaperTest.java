package org.hyperstat.db.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.templates.Templates;
import org.junit.jupiter.api.Test;

class PaperTest extends CourseworkTest {
    @Test
    void sheetsComeBackWithTheirStudentsAndMarks() {
        PaperSheets sheets = new PaperSheets(jdbc);
        List<SheetProblem> posed = List.of(new SheetProblem(3, "a", "{}", false), new SheetProblem(0, "b", "[]", true));
        PaperSheet named = new PaperSheet(1, "A", student.student(), posed);
        PaperSheet spare = new PaperSheet(2, "", null, posed);
        sheets.add(assignment, List.of(first, second), named);
        sheets.add(assignment, List.of(first, second), spare);
        assertThat(sheets.between(assignment, 1, 9)).containsExactly(named, spare);
        assertThat(sheets.find(assignment, 2)).contains(spare);
        assertThat(sheets.printedFor(second.id(), student.id())).contains(posed.get(1));

        assertThat(sheets.printedStudents(assignment)).containsExactly(student);

        long attempt = start();
        sheets.noteAttempt(assignment, 2, attempt);
        assertThat(sheets.line(assignment, 2)).contains(new SheetLine(2, "", student, attempt, null));
        assertThat(sheets.lines(assignment, 1, 2)).hasSize(2);
        assertThat(sheets.numberOfAttempt(attempt)).contains(2);
        assertThat(sheets.countMarked(assignment)).isOne();
        sheets.delete(assignment);
        assertThat(sheets.count(assignment)).isZero();
    }

    @Test
    void anEntryIsWithdrawnRestoredAndSwapped() {
        PaperSheets sheets = new PaperSheets(jdbc);
        SheetEntries entries = new SheetEntries(jdbc);
        Attempts all = new Attempts(jdbc);
        sheets.add(assignment, List.of(), new PaperSheet(1, "", null, List.of()));
        long attempt = start();
        sheets.noteAttempt(assignment, 1, attempt);

        entries.withdraw(attempt);
        assertThat(entries.withdrawn(assignment, 1)).contains(new SheetEntries.Withdrawn(attempt, student));
        assertThat(all.find(attempt).orElseThrow().isWithdrawn()).isTrue();
        assertThat(all.ofAssignment(assignment)).isEmpty();

        entries.restore(attempt);
        assertThat(entries.withdrawn(assignment, 1)).isEmpty();
        assertThat(sheets.line(assignment, 1)).contains(new SheetLine(1, "", student, attempt, null));

        long other = new Roster(jdbc)
                .add(student.courseId(), Student.of("4711", "Other Student", ""))
                .id();
        entries.swap(attempt, student.id(), all.start(assignment, other, NOW, List.of()), other);
        assertThat(all.findOfStudent(assignment, other).orElseThrow().id()).isEqualTo(attempt);
    }

    @Test
    void anUploadKeepsItsRowsAndOutlivesItsPreviewOnlyIfItWasEntered() {
        AnswerUploads uploads = new AnswerUploads(jdbc);
        long preview = uploads.add(assignment, NOW);
        long entered = uploads.add(assignment, NOW);
        long attempt = start();
        UploadedRow row = new UploadedRow(2, student, "{}", UploadedRow.State.ENTERED, attempt, 0, 0, null, 7.5);
        uploads.put(entered, new UploadedRow(2, student, "{}", UploadedRow.State.WAITING, null, 0, 0, null, null));
        uploads.put(entered, row);
        Account tutor = account("tutor");
        long decision = new GradeLog(jdbc)
                .add(
                        student.courseId(),
                        new GradeDecision(
                                GradeDecision.Kind.TABLE_UPLOAD, assignment, null, tutor, NOW, "", List.of()));
        uploads.noteDecision(entered, decision);

        uploads.removeUnconfirmedBefore(NOW.plusSeconds(1));

        assertThat(uploads.exists(assignment, preview)).isFalse();
        assertThat(uploads.decision(entered)).contains(decision);
        assertThat(uploads.entered(assignment, 5))
                .containsExactly(new AnswerUploads.Entered(entered, NOW, tutor.name()));
        assertThat(uploads.rows(entered)).containsExactly(row).isEqualTo(uploads.rowsOfAttempt(attempt));
        assertThat(uploads.row(entered, 2)).contains(row);
    }

    @Test
    void theBasisOfTheLastPrintReplacesTheOneBefore() {
        PrintBases bases = new PrintBases(jdbc);
        bases.set(assignment, new PrintBasis("a", "b", "c", 1));
        bases.set(assignment, new PrintBasis("d", "e", "f", 4));
        assertThat(bases.find(assignment)).contains(new PrintBasis("d", "e", "f", 4));
    }

    @Test
    void aTemplateKnowsWhereItIsPrinted() {
        Templates templates = new Templates(jdbc);
        long template = templates.add(student.courseId(), "Sample beam", "");
        Task task = new Task(
                first.id(), assignment, new TaskSource("template", 1, false, template), first.points(), first.rules());
        new Tasks(jdbc).update(task);
        assertThat(templates.printedIn(template)).isEmpty();
        new PaperSheets(jdbc)
                .add(
                        assignment,
                        List.of(task),
                        new PaperSheet(1, "", null, List.of(new SheetProblem(1, "a", "{}", false))));
        assertThat(templates.printedIn(template)).containsExactly("Sample");
    }

    @Test
    void aFileOfSeveralPiecesComesBackWhole() throws IOException {
        PaperFiles files = new PaperFiles(jdbc);
        byte[] content = new byte[600_000];
        new Random(1).nextBytes(content);
        files.add(assignment, 1, "sheets.pdf", new ByteArrayInputStream(content));
        PaperFiles.Stored stored = files.find(assignment, "sheets.pdf").orElseThrow();
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        files.copy(stored, copy);
        assertThat(stored.bytes()).isEqualTo(content.length);
        assertThat(copy.toByteArray()).isEqualTo(content);
        files.delete(assignment);
        assertThat(files.exist(assignment)).isFalse();
    }

    @Test
    void onlyTheLatestRunReports() {
        PrintJobs jobs = new PrintJobs(jdbc);
        PrintOrder order = new PrintOrder(true, 3, 2, false, true, false, true);
        int abandoned = jobs.begin(assignment, order, NOW);
        int latest = jobs.begin(assignment, order, NOW);
        assertThat(jobs.report(assignment, latest, PrintJob.Status.running(40), NOW))
                .isTrue();
        assertThat(jobs.report(assignment, abandoned, PrintJob.Status.running(90), NOW))
                .isFalse();
        assertThat(jobs.find(assignment)).contains(new PrintJob(order, latest, PrintJob.Status.running(40), NOW));
    }

    @Test
    void aVariantCanBeStruckTwice() {
        StruckVariants struck = new StruckVariants(jdbc);
        Stream.of(7, 2, 7, 4).forEach(variant -> struck.strike(first.id(), variant));
        struck.restore(first.id(), 4);
        assertThat(struck.of(first.id())).containsExactly(2, 7);
    }

    @Test
    void theRulesOfASeriesAreReplacedWhenItStartsAgain() {
        SeriesRules rules = new SeriesRules(jdbc);
        assertThat(rules.of(first.id())).isEmpty();
        rules.set(first.id(), "{}");
        rules.set(first.id(), "{\"version\":2}");
        assertThat(rules.of(first.id())).contains("{\"version\":2}");
    }

    @Test
    void theDegreeOfASeriesIsSetAndLeftOpenAgain() {
        SeriesDegrees degrees = new SeriesDegrees(jdbc);
        degrees.set(first.id(), 2);
        assertThat(degrees.of(first.id())).contains(2);
        degrees.set(first.id(), null);
        assertThat(degrees.of(first.id())).isEmpty();
    }
}
