package org.hyperstat.app.authoring.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.templates.Templates;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

/** A task's options and revision, from the editor to the problem that a student gets. */
class TaskOptionsTest extends AppTest {
    private static final String TEMPLATE = """
            method: force-method
            parameters: {l: [4, 5, 6]}
            nodes: {A: [0, 0], B: [l, 0]}
            members: {AB: {from: A, to: B, EI: 1}}
            supports: {A: fixed, B: roller}
            loads: [{member: AB, qy: -5}]
            """;

    @Autowired
    private Coursework coursework;

    @Autowired
    private Tasks tasks;

    @Autowired
    private Attempts attempts;

    @Autowired
    private Templates templates;

    private TestCourse course;
    private Visitor instructor;
    private AssignmentPlan plan;

    @BeforeEach
    void makeHomework() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
        plan = coursework.homework(course);
    }

    private Reply save(String family, Object... fields) {
        return instructor.post(
                course.path("/assignments/" + plan.id() + "/tasks/"
                        + plan.tasks().get(0).id()),
                Stream.concat(Stream.of("family", family, "level", 1), Stream.of(fields))
                        .toArray());
    }

    private TaskSource stored() {
        return tasks.of(plan.id()).get(0).source();
    }

    private String codeOf(Attempt attempt) {
        return attempts.problems(attempt.id()).get(0).code();
    }

    private String codeOfANewStudent() {
        return codeOf(coursework.start(fixtures.entry(course.course()), plan));
    }

    @ParameterizedTest
    @CsvSource({
        "HOMEWORK, force-beam, full, steps brief full, 1",
        "HOMEWORK, stability, steps, steps brief, 2",
        "EXAM, force-beam, steps, steps brief full, 1",
        "PAPER, force-beam, steps, steps brief full, 1"
    })
    void aNewTaskHasTheNewestRevisionAndTheDepthThatSuitsItsAssignment(
            String kind, String family, String depth, String offered, int revision) {
        String editor =
                instructor.post(course.path("/assignments"), "kind", kind).location();

        Document page = instructor
                .follow(instructor.post(
                        editor, "title", "T", "dueAt", "2027-03-01T12:00", "family", family, "level", 1, "then", "add"))
                .html();

        assertThat(page.select("[name=depth]").eachAttr("value")).containsExactly(offered.split(" "));
        assertThat(page.select("[name=depth][checked]").val()).isEqualTo(depth);
        assertThat(tasks.ofCourse(course.id()).get(1).source().revision()).isEqualTo(revision);
    }

    @Test
    void anotherDepthReachesOnlyThoseWhoHaveNotStarted() {
        Attempt early = coursework.start(course, plan);

        assertThat(save("force-beam", "depth", "full").status()).isEqualTo(302);

        assertThat(codeOf(early)).matches("force-beam-1a-\\d+");
        assertThat(codeOfANewStudent()).matches("force-beam-1a-\\d+-full");
        assertThat(instructor
                        .get(course.path("/assignments/" + plan.id() + "/edit"))
                        .html()
                        .select(".task-list")
                        .text())
                .contains("· Full");
    }

    @Test
    void aFormWithoutTheFieldLeavesTheDepthAsItIs() {
        save("force-beam", "depth", "brief");
        save("force-frame");

        assertThat(stored().family()).isEqualTo("force-frame");
        assertThat(stored().options()).isEqualTo("brief");
        assertThat(save("force-frame", "depth", "deep").status()).isEqualTo(400);
    }

    @Test
    void aDepthThatTheFamilyLacksGivesWayWithANotice() {
        Reply editor = instructor.follow(save("stability", "depth", "full"));

        assertThat(stored().options()).isEmpty();
        assertThat(editor.text()).contains("does not offer an option");
    }

    @Test
    void aTaskKeepsItsRevisionUntilItIsRenewed() {
        Task task = plan.tasks().get(0);
        tasks.update(
                new Task(task.id(), plan.id(), new TaskSource("stability", 2, false), task.points(), task.rules()));

        assertThat(save("stability", "then", "preview").html().select("#renewing:not([hidden])"))
                .isNotEmpty();
        save("stability");
        assertThat(codeOfANewStudent()).startsWith("stability-1a-");
        save("stability", "renew", true);
        assertThat(codeOfANewStudent()).startsWith("stability-1b-");
        assertThat(save("stability", "then", "preview").html().select("#renewing[hidden]"))
                .isNotEmpty();
    }

    @Test
    void aCopyOfTheCourseKeepsTheOptionsAndTakesTheNewestRevision() {
        Task task = plan.tasks().get(0);
        TaskSource old = new TaskSource("stability", 1, 2, "brief", false, null);
        tasks.update(new Task(task.id(), plan.id(), old, task.points(), task.rules()));

        String copy = instructor
                .post(
                        course.path("/settings/copy"),
                        "title",
                        "Again",
                        "term",
                        "",
                        "timeZone",
                        "Europe/Berlin",
                        "weeks",
                        1)
                .location();

        assertThat(tasks.ofCourse(Long.parseLong(copy.split("/", -1)[2])))
                .extracting(Task::source)
                .containsExactly(old.withRevision(2));
    }

    @Test
    void aTemplateThatLosesADepthIsStillIssued() {
        long template = templates.add(course.id(), "Sample", TEMPLATE);
        save("template:" + template, "depth", "full");
        assertThat(codeOfANewStudent()).endsWith("-full");

        instructor.post(
                course.path("/templates/" + template),
                "then",
                "save",
                "source",
                TEMPLATE.replace("force-method", "degree"));

        assertThat(codeOfANewStudent()).matches("template-1a-\\d+");
    }

    @Test
    void theExportToMoodleTakesADepthOrNamesThoseThatThereAre() {
        String export = course.path("/moodle");

        assertThat(instructor
                        .post(export, "family", "force-beam", "level", 1, "count", 1, "depth", "full")
                        .body())
                .contains("(force-beam-1-full)");
        assertThat(instructor
                        .post(export, "family", "stability", "level", 1, "count", 1)
                        .body())
                .contains("(stability-1b)");
        assertThat(instructor
                        .post(export, "family", "stability", "level", 1, "count", 1, "depth", "full")
                        .text())
                .contains("Depth: this kind of exercise offers only Steps, Brief.");
    }
}
