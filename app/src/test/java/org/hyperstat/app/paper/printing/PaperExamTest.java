package org.hyperstat.app.paper.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.tables.TableFormat;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.PrintedPdf;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.catalogue.Demands;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.StudentRecords;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintOrder;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PaperExamTest extends AppTest {
    @Autowired
    private PaperExams exams;

    @Autowired
    private Coursework coursework;

    @Autowired
    private Attempts attempts;

    @Autowired
    private Assignments assignments;

    @Autowired
    private Tasks tasks;

    @Autowired
    private PaperSheets sheets;

    @Autowired
    private SheetDealer dealer;

    @Autowired
    private GradeLog log;

    @Autowired
    private StudentRecords records;

    @Autowired
    private Templates templates;

    @Autowired
    private AssignmentPlans plans;

    private static Reply type(Visitor tutor, String form, Map<String, String> fields, Object... more) {
        Stream<Object> typed = fields.entrySet().stream().flatMap(field -> Stream.of(field.getKey(), field.getValue()));
        return tutor.post(form, Stream.concat(Stream.of(more), typed).toArray());
    }

    private @Nullable Double points(AssignmentPlan plan, RosterEntry student) {
        return attempts.findOfStudent(plan.id(), student.id())
                .map(Attempt::points)
                .orElse(null);
    }

    @Test
    void fromARosterToPdfsToATableOfAnswersToTheGradebook() throws Exception {
        TestCourse course = fixtures.course();
        RosterEntry second = fixtures.entry(course.course());
        RosterEntry absent = fixtures.entry(course.course());
        AssignmentPlan plan = exams.create(course, "force-beam", "unit-load");
        String paper = PaperExams.path(course, plan);
        Visitor instructor = visitor(course.instructor());
        instructor.post(paper, "named", true, "anonymous", 1);
        assertThat(exams.await(plan)).isEqualTo(PrintJob.State.DONE);
        RosterEntry latecomer = fixtures.entry(course.course());

        try (PrintedPdf pdf =
                PrintedPdf.of(instructor.get(paper + "/files/sheets.pdf").bytes())) {
            assertThat(pdf.text()).contains(course.entry().name(), second.name(), absent.name(), "Sheet 4");
            assertThat(pdf.qrCode(pdf.pages())).isEqualTo(site() + paper + "/sheets/4");
        }
        List<List<String>> rows = TableFile.read(
                        instructor.get(paper + "/files/answers.xlsx").bytes())
                .rows()
                .stream()
                .map(row -> IntStream.range(0, 200).mapToObj(row::cell).collect(Collectors.toList()))
                .collect(Collectors.toList());
        List<String> header = rows.get(0);
        for (int sheet = 1; sheet <= 4; sheet++) {
            List<String> row = rows.get(sheet);
            boolean onlyTheFirstTask = row.get(1).equals(second.studentId());
            if (!row.get(1).equals(absent.studentId())) {
                exams.keys(plan, sheet)
                        .forEach((column, key) -> row.set(
                                header.indexOf(column), onlyTheFirstTask && column.startsWith("2.") ? "" : key));
            }
        }
        rows.get(4).set(1, latecomer.studentId());
        rows.add(new ArrayList<>(rows.get(4)));
        rows.get(5).set(0, "77");
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        TableFormat.CSV_SEMICOLON.write(
                rows.stream().map(row -> Cell.texts(row.toArray(String[]::new))).toList(), table);

        Reply outcome = visitor(course.tutor())
                .upload(paper + "/sheets?progress=true", "file", "answers.csv", table.toByteArray());

        assertThat(outcome.body()).startsWith("0\n33\n66\n<");
        assertThat(outcome.html().select("#outcome").text())
                .contains("from the table: 3")
                .containsPattern("6: There is no sheet '77'");
        assertThat(Stream.of(course.entry(), second, absent, latecomer).map(student -> points(plan, student)))
                .containsExactly(20.0, 10.0, null, 20.0);
        Document gradebook = instructor.get(course.path("/gradebook")).html();
        assertThat(gradebook.select("thead").text()).contains("Sample paper exam");
        assertThat(gradebook
                        .select("tr:contains(" + second.studentId() + ") td")
                        .eachText())
                .anyMatch(cell -> cell.matches("10(\\.0+)?"));
        assertThat(gradebook
                        .select("tr:contains(" + latecomer.studentId() + ") td")
                        .eachText())
                .anyMatch(cell -> cell.matches("20(\\.0+)?"));
        try (PrintedPdf marked = PrintedPdf.of(instructor.get(paper + "/marked").bytes())) {
            assertThat(marked.text())
                    .contains(latecomer.name(), "20 of 20 points", "10 of 20 points")
                    .doesNotContain(absent.studentId());
        }
    }

    @Test
    void aStudentsOwnRedundantsAndOneSlipAreMarkedAsOnline() {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = exams.create(course, "force-beam");
        exams.print(plan, 0);
        RedundantsStep choosing =
                (RedundantsStep) exams.exercise(plan, 1, 0).step("redundants").orElseThrow();
        String reversed = choosing.key().stream()
                .map(redundant -> "-" + redundant)
                .collect(Collectors.joining(", "))
                .replace("--", "");
        Exercise own = ((RedundantsStep.Valid) choosing.examine(reversed)).exercise();
        Map<String, String> typed = new HashMap<>(Map.of("1.redundants", reversed));
        own.steps().stream()
                .filter(step -> step.id().startsWith("delta"))
                .forEach(step -> typed.put("1." + step.id(), own.keys().text(step.id())));
        typed.put(
                "1.delta_1_0",
                Double.toString(1.5 * Double.parseDouble(own.keys().text("delta_1_0"))));
        typed.put(
                "1.X_1",
                Double.toString(1.5 * Double.parseDouble(own.keys().text("X_1")))
                        .replace('.', ','));
        Visitor tutor = visitor(course.tutor());

        Document page = tutor.follow(type(tutor, PaperExams.path(course, plan) + "/sheets/1", typed, "stay", true))
                .html();

        assertThat(Stream.of("redundants", "delta_1_1", "delta_1_0", "X_1")
                        .map(step -> page.select(".item:has([name='1." + step + "'])")
                                .attr("data-verdict")))
                .containsExactly("correct", "correct", "wrong", "follow-through");
    }

    @Test
    void aSheetIsGivenToOneStudentAndSlipsCanBeCorrected() {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = exams.create(course, "force-beam");
        exams.print(plan, 1);
        RosterEntry other = fixtures.entry(course.course());
        String form = PaperExams.path(course, plan) + "/sheets/";
        Visitor tutor = visitor(course.tutor());
        Map<String, String> keys = exams.keys(plan, 2);

        Reply nameless = type(tutor, form + 2, keys);
        assertThat(nameless.text()).contains("needs a student number");
        assertThat(nameless.html().select("[name='1.X_1']").val()).isEqualTo(keys.get("1.X_1"));
        type(tutor, form + 2, keys, "student", course.entry().studentId());
        assertThat(points(plan, course.entry())).isEqualTo(10);
        assertThat(type(tutor, form + 1, Map.of()).text()).contains("already has sheet 2");
        assertThat(type(tutor, form + 2, Map.of("1.degree", "9"), "seen", 0).text())
                .contains("Someone else has saved");

        type(tutor, form + 2, Map.of("1.degree", "9"), "seen", 1, "student", other.studentId());

        assertThat(points(plan, course.entry())).isNull();
        assertThat(points(plan, other)).isBetween(8.0, 9.9);
        assertThat(log.count(course.id())).isEqualTo(1);
        assertThat(visitor(course.instructor())
                        .get(course.path("/gradebook/log"))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void studentsCannotOpenAPaperExamAndSeeNoMarkBeforeItsRelease() {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = exams.create(course, "force-beam");
        assignments.publish(plan.id(), clock.instant());
        exams.print(plan, 0);
        Visitor student = visitor(course.student());
        String cover = course.path("/assignments/" + plan.id());

        assertThat(student.get(cover).text()).contains("written on paper");
        assertThat(student.post(cover).status()).isEqualTo(409);
        type(visitor(course.tutor()), PaperExams.path(course, plan) + "/sheets/1", exams.keys(plan, 1));
        String attempt = student.get(cover).location();
        assertThat(student.get(attempt).html().select("#total")).isEmpty();
        assertThat(visitor(course.instructor()).post(attempt + "/reopen").status())
                .isEqualTo(409);
        assignments.release(plan.id(), clock.instant());
        assertThat(student.get(attempt).html().select("#total").text()).startsWith("10 ");
        assertThat(student.get(attempt + "/tasks/1").status()).isEqualTo(200);
    }

    @Test
    void thePreviewIsWhatIsPrintedAndPrintedSheetsStay() {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = exams.create(course, "force-beam");
        Visitor instructor = visitor(course.instructor());
        String paper = PaperExams.path(course, plan);
        String preview = paper + "/variants/" + plan.tasks().get(0).id();
        List<String> shown =
                instructor.get(preview).html().select("[data-variant]").eachAttr("data-variant");

        instructor.post(preview, "strike", shown.get(0));
        List<String> left =
                instructor.get(preview).html().select("[data-variant]").eachAttr("data-variant");
        exams.print(plan, 0);
        PaperSheet first = sheets.find(plan.id(), 1).orElseThrow();
        RosterEntry latecomer = fixtures.entry(course.course());
        exams.print(plan, 0);

        assertThat(left).doesNotContain(shown.get(0));
        assertThat(sheets.between(plan.id(), 1, 9))
                .extracting(sheet -> Integer.toString(sheet.problems().get(0).variant()))
                .isEqualTo(left.subList(0, 2));
        assertThat(sheets.between(plan.id(), 1, 9))
                .startsWith(first)
                .extracting(PaperSheet::name)
                .containsExactly(course.entry().name(), latecomer.name());
        assertThat(assignments.isStarted(plan.id())).isTrue();
        instructor.post(paper + "/discard");
        assertThat(assignments.isStarted(plan.id())).isFalse();
        assertThat(instructor.get(paper + "/files/keys.pdf").status()).isEqualTo(404);
    }

    @Test
    void lateSheetsContinueTheirSeriesAfterARegrade() {
        TestCourse course = fixtures.course();
        long id = exams.create(course, "force-beam").id();
        assignments.mark(id, MarkingSettings.plain(MarkingVersion.V1.number()));
        AssignmentPlan plan = plans.of(id);
        exams.print(plan, 3);
        List<PaperSheet> atOnce = sheets.between(id, 1, 9);
        visitor(course.instructor()).post(PaperExams.path(course, plan) + "/discard");
        exams.print(plan, 0);

        // With this tolerance a new series would find no second variant.
        assignments.mark(id, MarkingSettings.plain(MarkingVersion.newest().number()));
        tasks.update(plan.tasks()
                .get(0)
                .withMarking(
                        10,
                        Rules.DEFAULT.withTolerance(Tolerance.parse("100000")).toJson()));
        exams.print(plan, 3);

        assertThat(sheets.between(id, 1, 9)).hasSize(4).isEqualTo(atOnce);
    }

    @Test
    void soDoThoseOfASeriesThatTheFirstReleaseBegan() {
        long id = exams.create(fixtures.course(), "stability").id();
        assignments.mark(id, MarkingSettings.plain(MarkingVersion.V1.number()));
        AssignmentPlan plan = plans.of(id);
        List<PaperSheet> atOnce = dealer.deal(
                        plan, new PrintOrder(true, 7, 0, false, false, false, false), percent -> {})
                .exam()
                .sheets();
        // That release stored its sheets without their rules.
        sheets.add(id, plan.tasks(), atOnce.get(0));

        assignments.mark(id, MarkingSettings.plain(MarkingVersion.newest().number()));
        exams.print(plan, 7);

        assertThat(sheets.between(id, 1, 9)).hasSize(8).isEqualTo(atOnce);
    }

    @Test
    void theDegreeOfASeriesCanBeChosenUntilItIsPrinted() {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = exams.create(course, "kinematic-degree");
        Visitor instructor = visitor(course.instructor());
        String preview = PaperExams.path(course, plan) + "/variants/"
                + plan.tasks().get(0).id();
        List<String> offered =
                instructor.get(preview).html().select("#degree option").eachAttr("value");

        for (String degree : List.of(offered.get(1), offered.get(2))) {
            instructor.post(PaperExams.path(course, plan) + "/discard");
            instructor.post(preview + "/degree", "degree", degree);
            exams.print(plan, 0);
            assertThat(Demands.of(exams.exercise(plan, 1, 0)).degree())
                    .asString()
                    .isEqualTo(degree);
        }
        assertThat(instructor
                        .follow(instructor.post(preview + "/degree", "degree", ""))
                        .html()
                        .select(".notice")
                        .text())
                .contains("discard the sheets first");
    }

    @Test
    void aTemplateIsPrintedInGroupsWhichKeepTheirProblemsWhenItIsEdited() {
        TestCourse course = fixtures.course();
        String source = """
                title: Sample beam
                method: force-method
                parameters: {q: [8, 12, 16]}
                nodes: {A: [0, 0], B: [4, 0]}
                members: {AB: {from: A, to: B, EI: 1000}}
                supports: {A: fixed, B: roller}
                loads: [{member: AB, qy: -q}]
                ask: [B.Fy]
                """;
        long template = templates.add(course.id(), "Sample beam", source);
        long id = exams.create(course).id();
        tasks.add(id, new TaskSource("template", 1, false, template), 10, MarkingSettings.NO_RULES);
        AssignmentPlan plan = plans.of(id);
        String paper = PaperExams.path(course, plan);
        Visitor instructor = visitor(course.instructor());

        instructor.post(paper, "anonymous", 2, "groups", 2);
        assertThat(exams.await(plan)).isEqualTo(PrintJob.State.DONE);
        templates.update(template, "Sample beam", source.replace("[4, 0]", "[7, 0]"));
        assertThat(instructor.get(course.path("/templates/" + template)).text())
                .contains("neither started nor a printed sheet", "Already printed: Sample paper exam");
        instructor.post(paper, "anonymous", 4);
        assertThat(exams.await(plan)).isEqualTo(PrintJob.State.DONE);
        type(
                visitor(course.tutor()),
                paper + "/sheets/4",
                exams.keys(plan, 2),
                "student",
                course.entry().studentId());

        assertThat(sheets.between(id, 1, 9)).extracting(PaperSheet::group).containsExactly("A", "B", "A", "B");
        assertThat(exams.keys(plan, 3)).isEqualTo(exams.keys(plan, 1)).isNotEqualTo(exams.keys(plan, 2));
        assertThat(points(plan, course.entry())).isEqualTo(10);
    }

    @Test
    void erasingAStudentTakesTheFilesWithTheirNameAndLeavesTheOtherSheets() {
        TestCourse course = fixtures.course();
        RosterEntry leaving = fixtures.entry(course.course());
        AssignmentPlan plan = exams.create(course, "force-beam");
        exams.print(plan, 0);

        records.erase(leaving, null);

        assertThat(visitor(course.tutor())
                        .get(PaperExams.path(course, plan) + "/files/sheets.pdf")
                        .status())
                .isEqualTo(404);
        assertThat(sheets.between(plan.id(), 1, 9))
                .extracting(PaperSheet::name)
                .containsExactlyInAnyOrder(course.entry().name(), "");
    }

    @Test
    void tooFewVariantsPrintNothingUntilTheyMayRepeat() {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = exams.create(course, "unit-load");
        tasks.update(plan.tasks()
                .get(0)
                .withMarking(
                        10,
                        Rules.DEFAULT.withTolerance(Tolerance.parse("100000")).toJson()));
        Visitor instructor = visitor(course.instructor());
        String paper = PaperExams.path(course, plan);

        instructor.post(paper, "anonymous", 2);
        assertThat(exams.await(plan)).isEqualTo(PrintJob.State.SHORT);
        assertThat(instructor.get(paper).text()).contains("only 1", "Repeat them at a distance of 1");
        assertThat(sheets.count(plan.id())).isZero();

        instructor.post(paper, "anonymous", 2, "repeat", true);
        assertThat(exams.await(plan)).isEqualTo(PrintJob.State.DONE);
    }

    @Test
    void anOnlineAssignmentIsPrintedWithTheVariantsThatItsStudentsGet() {
        TestCourse course = fixtures.course();
        RosterEntry onPaper = fixtures.entry(course.course());
        AssignmentPlan plan = coursework.homework(course);
        Task task = plan.tasks().get(0);
        exams.print(plan, 0);
        Map<Long, Integer> sheetOf = sheets.lines(plan.id(), 1, 2).stream()
                .collect(Collectors.toMap(
                        line -> Objects.requireNonNull(line.student()).id(), SheetLine::number));
        int online = Objects.requireNonNull(sheetOf.get(course.entry().id()));
        int written = Objects.requireNonNull(sheetOf.get(onPaper.id()));
        tasks.update(
                new Task(task.id(), plan.id(), new TaskSource("force-frame", 1, false), task.points(), task.rules()));

        assertThat(coursework.exercise(coursework.start(course, plan), task).keys())
                .isEqualTo(exams.exercise(plan, online, 0).keys());

        Visitor tutor = visitor(course.tutor());
        String form = PaperExams.path(course, plan) + "/sheets/";
        assertThat(type(tutor, form + online, Map.of()).text()).contains("already worked on this assignment online");
        type(tutor, form + written, exams.keys(plan, written));
        assertThat(points(plan, onPaper)).isEqualTo(Coursework.POINTS);
        type(tutor, form + written, Map.of("1.degree", "9"), "seen", 1);
        assertThat(points(plan, onPaper)).isLessThan(Coursework.POINTS);
    }
}
