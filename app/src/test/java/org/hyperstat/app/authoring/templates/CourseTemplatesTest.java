package org.hyperstat.app.authoring.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CourseTemplatesTest extends AppTest {
    private static final String BEAM = """
            title: <b>Beam</b>
            method: force-method
            parameters: {q: [8, 16]}
            nodes: {A: [0, 0], B: [5, 0]}
            members: {AB: {from: A, to: B, EI: 1000}}
            supports: {A: fixed, B: roller}
            loads: [{member: AB, qy: -q}]
            ask: [B.Fy]
            """;

    @Autowired
    private Templates templates;

    @Autowired
    private Coursework coursework;

    @Autowired
    private AssignmentPlans plans;

    @Autowired
    private ProblemIssuer issuer;

    private TestCourse course;
    private Visitor instructor;

    @BeforeEach
    void signIn() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
    }

    private long saved(String source) {
        String page = instructor
                .post(course.path("/templates/new"), "source", source, "then", "save")
                .location();
        return Long.parseLong(page.substring(page.lastIndexOf('/') + 1));
    }

    private Reply choose(AssignmentPlan plan, String family) {
        return instructor.post(
                course.path("/assignments/" + plan.id() + "/tasks/"
                        + plan.tasks().get(0).id()),
                "family",
                family,
                "level",
                2);
    }

    private static double span(Exercise exercise) {
        return ((Structure) exercise.structure()).member("AB").length();
    }

    @Test
    void aFaultKeepsTheTextAsTypedAndSavesNothing() {
        long id = saved(BEAM);
        String faulty = "\n" + BEAM.replace("-q", "-p") + "# </textarea> [[${1}]]";

        Reply page = instructor.post(
                course.path("/templates/" + id), "source", faulty.replace("\n", "\r\n"), "then", "save");

        assertThat(page.html().select("#fault").text())
                .contains("Line 8:", "unknown parameter 'p'; did you mean 'q'?", "qy: -p");
        assertThat(page.html().selectFirst("textarea").wholeText()).isIn(faulty, "\n" + faulty);
        assertThat(instructor.get(course.path("/templates/" + id + "/file")).body())
                .isEqualTo(BEAM);
    }

    @Test
    void theEditorShowsTheTrialAndATitleStaysText() {
        Reply page = instructor.get(course.path("/templates/" + saved(BEAM)));

        assertThat(page.html().select("h1").text()).isEqualTo("<b>Beam</b>");
        assertThat(page.text()).contains("Usable: 200, of which distinct: 2.", "Few draws differ", "Unstable: 0");
    }

    @Test
    void neitherEditingNorDeletingChangesAnIssuedProblem() {
        long id = saved(BEAM);
        AssignmentPlan plan = coursework.homework(course);
        assertThat(choose(plan, "template:" + id).status()).isEqualTo(302);
        Task task = plans.of(plan.id()).tasks().get(0);
        Attempt attempt = coursework.start(course, plan);
        Answers keys = coursework.exercise(attempt, task).keys();
        assertThat(keys.text("B_Fy")).isIn("15", "30");

        instructor.post(course.path("/templates/" + id), "source", BEAM.replace("[5, 0]", "[7, 0]"), "then", "save");
        assertThat(span(ProblemIssuer.pose(
                        issuer.forStudent(task, fixtures.entry(course.course()).id()))))
                .isEqualTo(7);
        assertThat(coursework.exercise(attempt, task).keys()).isEqualTo(keys);

        assertThat(instructor
                        .follow(instructor.post(course.path("/templates/" + id + "/delete")))
                        .text())
                .contains("it is used by: Sample assignment");
        choose(plan, "force-truss");
        instructor.post(course.path("/templates/" + id + "/delete"));
        assertThat(templates.find(id)).isEmpty();
        assertThat(coursework.exercise(attempt, task).keys()).isEqualTo(keys);
        assertThat(visitor(course.student())
                        .get(course.path("/attempts/" + attempt.id() + "/tasks/1"))
                        .text())
                .contains("Vertical reaction at B");
    }

    @Test
    void aCopyOfTheCourseHasTemplatesOfItsOwn() {
        long id = saved(BEAM);
        choose(coursework.homework(course), "template:" + id);

        String page = instructor
                .post(
                        course.path("/settings/copy"),
                        "title",
                        "Again",
                        "term",
                        "Next",
                        "timeZone",
                        "Europe/Berlin",
                        "weeks",
                        26)
                .location();

        List<StoredTemplate> copies = templates.ofCourse(Long.parseLong(page.split("/", -1)[2]));
        assertThat(copies).extracting(StoredTemplate::source).containsExactly(BEAM);
        assertThat(templates.usedBy(copies.get(0).id())).hasSize(1);
        assertThat(templates.usedBy(id)).hasSize(1);
    }

    @Test
    void anotherCoursesTemplateCannotBeChosenOrExported() {
        String foreign = "template:" + templates.add(fixtures.course().id(), "Beam", BEAM);

        assertThat(choose(coursework.exam(course), foreign).status()).isEqualTo(400);
        assertThat(instructor
                        .post(course.path("/moodle"), "family", foreign, "level", 1, "count", 1)
                        .status())
                .isEqualTo(400);
    }

    @Test
    void theExportSaysHowManyVariantsATemplateHas() {
        String family = "template:" + saved(BEAM);

        assertThat(instructor
                        .post(course.path("/moodle"), "family", family, "level", 1, "count", 3)
                        .text())
                .contains("Only 2 different variants");
        assertThat(instructor
                        .post(course.path("/moodle"), "family", family, "level", 1, "count", 501)
                        .text())
                .contains("from 1 to 500");
        Reply file = instructor.post(course.path("/moodle"), "family", family, "level", 1, "count", 2);
        assertThat(file.header("Content-Disposition")).startsWith("attachment");
        assertThat(file.body())
                .contains("{1:NUMERICAL:=15:0.15~", "{1:NUMERICAL:=30:0.3~")
                .endsWith("</quiz>");
    }
}
