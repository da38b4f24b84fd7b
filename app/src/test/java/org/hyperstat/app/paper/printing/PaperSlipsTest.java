package org.hyperstat.app.paper.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.awaitility.Awaitility;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.PrintedPdf;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision.Kind;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.LogEntry;
import org.hyperstat.db.gradebook.StudentRecords;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.jsoup.nodes.FormElement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Slips in marking are shown first and can be taken back. Sheet 1 has the student's name, and sheet 2 is a spare. */
class PaperSlipsTest extends AppTest {
    @Autowired
    private PaperExams exams;

    @Autowired
    private Attempts attempts;

    @Autowired
    private PaperSheets sheets;

    @Autowired
    private Tasks tasks;

    @Autowired
    private GradeLog log;

    @Autowired
    private StudentRecords records;

    @Autowired
    private JdbcClient jdbc;

    private TestCourse course;
    private AssignmentPlan plan;
    private String paper;
    private Visitor tutor;
    private Map<String, String> keys;

    @BeforeEach
    void print() {
        course = fixtures.course();
        plan = exams.create(course, "force-beam", "unit-load");
        exams.print(plan, 1);
        paper = PaperExams.path(course, plan);
        tutor = visitor(course.tutor());
        keys = exams.keys(plan, 1);
    }

    @Test
    void anUploadIsPreviewedEnteredAndTakenBack() {
        Reply preview = upload("?ask=true", keys);
        assertThat(preview.html().select("#changes td.number").eachText()).containsExactly("–", "20");
        assertThat(points(course.entry())).isNull();
        String first = confirm(preview);
        assertThat(points(course.entry())).isEqualTo(20);

        Reply oneCell = upload("?ask=true", Map.of("1.degree", "9", "1.X_1", ""));
        List<String> shown = oneCell.html().select("#changes td.number").eachText();
        String second = confirm(oneCell);
        assertThat(oneCell.text()).contains("1.degree: " + key("1.degree") + " →");
        assertThat(shown.get(0)).isEqualTo("20");
        assertThat(points(course.entry()))
                .isEqualTo(Double.valueOf(shown.get(1)))
                .isBetween(18.0, 19.9);
        assertThat(stored("1.X_1")).isEqualTo(key("1.X_1"));

        tutor.post(first + "/undo");
        assertThat(tutor.get(first).text()).contains("has been changed since");
        tutor.post(second + "/undo");
        assertThat(points(course.entry())).isEqualTo(20);
        tutor.post(first + "/undo");
        assertThat(points(course.entry())).isNull();
        assertThat(logged())
                .containsExactly(Kind.UPLOAD_WITHDRAWN, Kind.UPLOAD_WITHDRAWN, Kind.TABLE_UPLOAD, Kind.TABLE_UPLOAD);

        upload("", keys);
        assertThat(points(course.entry())).isEqualTo(20);
        upload("", Map.of("1.X_1", "-"));
        assertThat(stored("1.X_1")).isEmpty();
        assertThat(stored("1.degree")).isEqualTo(key("1.degree"));
    }

    @Test
    void theSameTableAgainKeepsACorrectionUnlessItIsToldNotTo() {
        Map<String, String> mistyped = new LinkedHashMap<>(keys);
        mistyped.put("1.degree", "9");
        upload("", mistyped);
        tutor.submit(form(1), "1.degree", key("1.degree"));

        assertThat(upload("", mistyped).text()).contains("keeps the answers that were corrected in its form: 1.degree");
        Reply preview = upload("?ask=true", mistyped);
        assertThat(preview.text()).contains("Corrected in the form", "The table has “9”");
        confirm(preview);
        assertThat(points(course.entry())).isEqualTo(20);

        confirm(upload("?ask=true", mistyped), "overwrite", 1);
        assertThat(stored("1.degree")).isEqualTo("9");
    }

    @Test
    void aPreviewDoesNotOverwriteWhatWasTypedAfterIt() {
        Reply preview = upload("?ask=true", keys);
        tutor.submit(form(1), "1.degree", "7");

        assertThat(tutor.get(confirm(preview)).text()).contains("someone changed the same boxes");
        assertThat(stored("1.degree")).isEqualTo("7");
    }

    @Test
    void headingsAreReadInAnyLetterCaseAndAFormulaNeedsItsResult() throws IOException {
        Map<String, String> capitals = new LinkedHashMap<>();
        keys.forEach(
                (column, key) -> capitals.put(column.equals("1.X_1") ? "1.x_1" : column.toUpperCase(Locale.ROOT), key));
        upload("", capitals);
        assertThat(points(course.entry())).isEqualTo(20);

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Sample", "1.0")) {
            Worksheet sheet = book.newWorksheet("Answers");
            sheet.value(0, 0, "sheet");
            sheet.value(0, 1, "1.X_1");
            sheet.value(1, 0, 1);
            sheet.formula(1, 1, "3*4");
        }
        assertThat(tutor.upload(paper + "/sheets", "file", "answers.xlsx", file.toByteArray())
                        .text())
                .contains("“1.X_1” has a formula whose result is not stored");
    }

    @Test
    void twoTutorsOnOneSheetAreMergedAndToldOfAClash() {
        FormElement firstTask = form(1);
        FormElement secondTask = form(1);
        FormElement clashing = form(1);
        tutor.submit(firstTask, fieldsOf("1."));
        tutor.submit(secondTask, fieldsOf("2."));
        assertThat(points(course.entry())).isEqualTo(20);

        Reply declined = tutor.submit(clashing, "1.degree", "9");
        assertThat(declined.html().select("#conflicts li").text()).contains("1.degree", "yours is “9”");
        assertThat(points(course.entry())).isEqualTo(20);

        tutor.submit(declined.html().expectForm("#transcript"));
        assertThat(stored("1.degree")).isEqualTo("9");
        assertThat(points(course.entry())).isBetween(18.0, 19.9);
    }

    @Test
    void anEntryIsWithdrawnAndRestored() {
        upload("", keys);
        FormElement outdated = tutor.get(paper + "/sheets/1").form("/withdraw");
        tutor.submit(form(1), "1.degree", "9");
        Double earned = points(course.entry());
        assertThat(tutor.follow(tutor.submit(outdated)).text()).contains("has changed since you opened");
        FormElement openMeanwhile = form(1);

        tutor.submit(tutor.get(paper + "/sheets/1").form("/withdraw"));

        assertThat(attempts.ofAssignment(plan.id())).isEmpty();
        assertThat(tutor.get(paper + "/sheets").text()).contains("0 of 2 marked");
        assertThat(tutor.submit(openMeanwhile).text()).contains("has withdrawn this sheet");
        assertThat(upload("", keys).text()).contains("was withdrawn, so this row is not marked");
        assertThat(tutor.get(course.path("/gradebook/log")).text())
                .contains("Entry from paper withdrawn", course.entry().name());

        tutor.submit(tutor.get(paper + "/sheets/1").form("/restore"));
        assertThat(points(course.entry())).isNotNull().isEqualTo(earned);
        assertThat(logged()).startsWith(Kind.ENTRY_RESTORED, Kind.ENTRY_WITHDRAWN);
    }

    @Test
    void aWithdrawnEntryIsExportedAndGoesWithItsStudentOrItsSheet() {
        RosterEntry other = fixtures.entry(course.course());
        tutor.submit(form(1));
        tutor.submit(form(2), "student", other.studentId(), "1.X_1", "4711");
        long ofOther =
                attempts.findOfStudent(plan.id(), other.id()).orElseThrow().id();
        long empty = attempts.findOfStudent(plan.id(), course.entry().id())
                .orElseThrow()
                .id();
        tutor.post(paper + "/sheets/1/withdraw");
        tutor.post(paper + "/sheets/2/withdraw");

        assertThat(records.of(other, null).toString()).contains("4711");
        records.erase(other, null);
        assertThat(attempts.find(ofOther)).isEmpty();
        assertThat(attempts.find(empty)).isPresent();
        visitor(course.instructor()).post(paper + "/discard");
        assertThat(attempts.find(empty)).isEmpty();
    }

    @Test
    void twoSheetsSwapTheirStudentsAndBack() {
        RosterEntry other = fixtures.entry(course.course());
        upload("", keys);
        tutor.submit(form(2), "student", other.studentId());
        FormElement openMeanwhile = form(1);

        Reply preview = tutor.get(paper + "/sheets/1/swap?other=2");
        assertThat(preview.html().select("#swap tbody tr").eachText().get(0))
                .endsWith("Sheet 1: 20 points Sheet 2: 0 points");
        tutor.submit(preview.html().expectForm("#swap"));

        assertThat(points(course.entry())).isZero();
        assertThat(points(other)).isEqualTo(20);
        assertThat(logged()).startsWith(Kind.SHEET_SWAP);
        assertThat(tutor.submit(openMeanwhile).text()).contains("entered this sheet for " + other.name());
        tutor.post(paper + "/sheets/2/swap", "other", 1);
        assertThat(points(course.entry())).isEqualTo(20);
        assertThat(tutor.get(paper + "/sheets/1/swap?other=1").text()).contains("number of another sheet");
    }

    @Test
    void filesThatAreOutOfDateSaySoAndLatecomersGetOneSheetEach() throws IOException {
        assertThat(staleness()).isEmpty();
        RosterEntry withSpare = fixtures.entry(course.course());
        RosterEntry latecomer = fixtures.entry(course.course());
        tutor.submit(form(2), "student", withSpare.studentId());
        assertThat(staleness())
                .contains("One student has no sheet: " + latecomer.name())
                .doesNotContain("title", "regrade");
        jdbc.sql("UPDATE assignment SET title = 'Sample resit' WHERE id = ?")
                .param(plan.id())
                .update();
        assertThat(staleness()).contains("The title").doesNotContain("regrade");
        tasks.update(plan.tasks()
                .get(0)
                .withMarking(
                        10, Rules.DEFAULT.withTolerance(Tolerance.parse("3%")).toJson()));
        assertThat(staleness()).contains("A regrade");
        assertThat(tutor.get(paper + "/sheets").text()).contains("may be out of date");

        exams.print(plan, 1);

        assertThat(staleness()).isEmpty();
        assertThat(sheets.count(plan.id())).isEqualTo(3);
        assertThat(tutor.get(paper).html().select("#extract #first").val()).isEqualTo("3");
        for (String query : List.of("first=3&last=", "first=3&last=3&keys=true")) {
            try (PrintedPdf alone =
                    PrintedPdf.of(tutor.get(paper + "/pages?" + query).bytes())) {
                assertThat(alone.text())
                        .contains("Sample resit", latecomer.name())
                        .doesNotContain(course.entry().name());
            }
        }
        assertThat(tutor.get(paper + "/pages?first=3&last=2").status()).isEqualTo(400);
    }

    /** Uploads a table with one row, for sheet 1. */
    private Reply upload(String query, Map<String, String> cells) {
        String table = "sheet\t" + String.join("\t", cells.keySet()) + "\n1\t" + String.join("\t", cells.values());
        return tutor.upload(paper + "/sheets" + query, "file", "answers.tsv", table.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the address of the upload. */
    private String confirm(Reply preview, Object... fields) {
        FormElement form = preview.html().expectForm("#changes");
        String job = tutor.submit(form, fields).location();
        Awaitility.await().until(() -> tutor.get(job).text().contains("The table is entered"));
        return form.attr("action");
    }

    private FormElement form(int sheet) {
        return tutor.get(paper + "/sheets/" + sheet).html().expectForm("#transcript");
    }

    private String stored(String column) {
        return form(1).select("[name='" + column + "']").val();
    }

    private String key(String column) {
        return Objects.requireNonNull(keys.get(column));
    }

    private Object[] fieldsOf(String task) {
        return keys.keySet().stream()
                .filter(column -> column.startsWith(task))
                .flatMap(column -> List.of(column, key(column)).stream())
                .toArray();
    }

    private String staleness() {
        return tutor.get(paper).html().select("#stale").text();
    }

    private List<Kind> logged() {
        return log.page(course.id(), 0, 10).stream().map(LogEntry::kind).toList();
    }

    private @Nullable Double points(RosterEntry student) {
        return attempts.findOfStudent(plan.id(), student.id())
                .map(Attempt::points)
                .orElse(null);
    }
}
