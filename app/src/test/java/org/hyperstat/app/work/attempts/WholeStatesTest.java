package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentDefaults;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.cli.CommandRun;
import org.hyperstat.app.paper.printing.PaperExams;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.PrintedPdf;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.exercise.Answers;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** A propped cantilever at the depth full, worked by hand: what homework and paper say of a misreading and a wrong state. */
class WholeStatesTest extends AttemptTest {
    private static final String BEAM = """
            method: force-method
            parameters: {q: [10]}
            nodes: {A: [0, 0], B: [6, 0]}
            members: {AB: {from: A, to: B, EI: 5000}}
            supports: {A: fixed, B: roller}
            loads: [{member: AB, qy: -q}]
            redundants: [A.M]
            ask: [A.M, A.Fy]
            """;
    private static final double SPAN = 6;
    private static final double GIVEN = 10;
    private static final double MISREAD = 13;
    private static final String MISREADING = "Your numbers fit another size of";

    @Autowired
    private Assignments assignments;

    @Autowired
    private Tasks tasks;

    @Autowired
    private Templates templates;

    @Autowired
    private AssignmentPlans plans;

    @Autowired
    private PaperExams exams;

    /** The fields of each part, for the prop as the redundant, which is not the model's choice. */
    private static List<Map<String, Object>> parts(double q) {
        double clamp = -q * SPAN * SPAN / 2;
        return List.of(
                Map.of("degree", 1),
                Map.of("redundants", "B.Fy"),
                merged(List.of(
                        stretch("state_0_M.1", clamp, clamp / 4, "curved+"),
                        stretch("state_0_M.2", clamp / 4, 0, "curved+"))),
                stretch("state_1_M.1", SPAN, 0, "straight"),
                Map.of("delta_1_1", Math.pow(SPAN, 3) / 3, "delta_1_0", -q * Math.pow(SPAN, 4) / 8),
                Map.of("X_1", 3 * q * SPAN / 8),
                Map.of("A_M", q * SPAN * SPAN / 8, "A_Fy", 5 * q * SPAN / 8));
    }

    private static Map<String, Object> stretch(String id, double start, double end, String shape) {
        return Map.of(id + ".start", start, id + ".end", end, id + ".shape", shape);
    }

    private static Map<String, Object> merged(List<Map<String, Object>> parts) {
        Map<String, Object> fields = new LinkedHashMap<>();
        parts.forEach(fields::putAll);
        return fields;
    }

    private static Answers answers(Map<String, Object> fields) {
        return new Answers(fields.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().toString())));
    }

    private AssignmentPlan assign(AssignmentKind kind, Schedule schedule) {
        long id = assignments.create(course.id(), kind, "Sample", schedule, AssignmentDefaults.marking(kind));
        TaskSource source = new TaskSource("template", 1, 1, "full", false, templates.add(course.id(), "Beam", BEAM));
        tasks.add(id, source, Coursework.POINTS, MarkingSettings.NO_RULES);
        assignments.publish(id, clock.instant());
        return plans.of(id);
    }

    private Document taskPage() {
        return visitor(course.student()).get(page("/tasks/1")).html();
    }

    private void startHomework() {
        start(assign(AssignmentKind.HOMEWORK, Schedule.dueAt(Coursework.DUE)));
    }

    @Test
    void homeworkThatIsCheckedPartByPartChargesAMisreadingOnceAndNamesIt() {
        startHomework();
        parts(MISREAD).forEach(part -> check(answers(part)));

        Document page = taskPage();

        assertThat(page.select("[data-verdict=wrong]").eachAttr("data-step")).containsExactly("state_0_M");
        assertThat(page.select("[data-step=state_0_M]").text()).containsOnlyOnce(MISREADING);
        assertThat(page.select("[data-verdict=follow-through]").eachAttr("data-step"))
                .containsExactlyInAnyOrder("delta_1_0", "X_1", "A_M", "A_Fy");
    }

    @Test
    void aWrongStateIsToldWhereItBreaksEquilibrium() {
        startHomework();
        check(answers(merged(parts(GIVEN).subList(0, 3))).with("state_0_M.2.end", "17"));

        assertThat(taskPage().select("[data-step=state_0_M] > .feedback").text())
                .contains("Look at AB at B", "carries no moment");
    }

    @Test
    void aStateIsDrawnOnTheStudentsPrimarySystemAndNeverOnTheModels() {
        startHomework();
        Document blank = taskPage();
        save(Answers.NONE.with("redundants", "B.Fy"));
        String own = picture(taskPage());
        save(Answers.NONE.with("redundants", "A.M"));

        assertThat(List.of(picture(blank), own, picture(taskPage()))).doesNotHaveDuplicates();
    }

    private static String picture(Document page) {
        return page.select("[data-step=state_0_M] .diagram svg :is(path, circle, line)").stream()
                .map(Element::outerHtml)
                .collect(Collectors.joining());
    }

    @Test
    void theMarkingFormNamesAMisreading() {
        plan = assign(AssignmentKind.PAPER, Schedule.OPEN);
        exams.print(plan, 0);
        Stream<Object> typed = merged(parts(MISREAD)).entrySet().stream()
                .flatMap(field -> Stream.of("1." + field.getKey(), field.getValue()));
        Visitor tutor = visitor(course.tutor());

        Document page = tutor.follow(tutor.post(
                        staffPage("/paper/sheets/1"),
                        Stream.concat(Stream.of("stay", true), typed).toArray()))
                .html();

        assertThat(page.select(".diagnosis").text()).containsOnlyOnce(MISREADING);
    }

    @Test
    void markNamesAMisreadingInItsLinesAndOnTheMarkedSheet(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("beam.yaml"), BEAM);
        Path exam = Files.writeString(
                folder.resolve("exam.yaml"),
                "{version: 2, title: T, seed: s, depth: full, tasks: [{template: beam.yaml}]}");
        CommandRun.of("exam", exam, "--count", 1, "--out", folder.resolve("out"));
        Map<String, Object> typed = merged(parts(MISREAD));
        Path table = Files.writeString(
                folder.resolve("answers.csv"),
                "sheet,1." + String.join(",1.", typed.keySet()) + "\n1,"
                        + typed.values().stream().map(Object::toString).collect(Collectors.joining(",")));
        Path marked = folder.resolve("marked.pdf");

        JsonNode steps = CommandRun.of(
                        "mark",
                        folder.resolve("out"),
                        table,
                        "--out",
                        folder.resolve("marks.csv"),
                        "--marked",
                        marked,
                        "--json")
                .jsonLines()
                .get(0)
                .at("/tasks/0/steps");

        assertThat(steps.findValuesAsString("verdict")).containsOnlyOnce("wrong");
        assertThat(steps.path("state_0_M").path("diagnosis").asString()).isEqualTo("misread-load-size");
        try (PrintedPdf pdf = PrintedPdf.of(marked)) {
            assertThat(pdf.text()).containsOnlyOnce(MISREADING);
        }
    }
}
