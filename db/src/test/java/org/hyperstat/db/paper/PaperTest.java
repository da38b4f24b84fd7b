package org.hyperstat.db.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hyperstat.db.CourseworkTest;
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
