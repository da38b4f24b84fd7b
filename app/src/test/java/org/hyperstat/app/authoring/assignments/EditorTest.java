package org.hyperstat.app.authoring.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.CloseBand;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.Errors;

class EditorTest extends AppTest {
    @Autowired
    Coursework coursework;

    @Autowired
    AssignmentPlans plans;

    @Autowired
    Attempts attempts;

    private TestCourse course;
    private Visitor instructor;
    private AssignmentPlan plan;

    @BeforeEach
    void makeHomework() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
        plan = coursework.homework(course);
    }

    private String page(String rest) {
        return course.path("/assignments/" + plan.id() + rest);
    }

    private AssignmentPlan stored() {
        return plans.of(plan.id());
    }

    private Reply editTask(Object... fields) {
        Object[] source = {"family", "force-beam", "level", 1};
        return instructor.post(
                page("/tasks/" + plan.tasks().get(0).id()),
                Stream.concat(Stream.of(fields), Stream.of(source)).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "dueAt, 2027-03-29T23:59, 2027-03-29T21:59:00Z",
        "dueAt, 2027-03-27T23:59, 2027-03-27T22:59:00Z",
        "dueAt, 2027-10-31T02:30, 2027-10-31T01:30:00Z",
        "opensAt, 2027-10-31T02:30, 2027-10-31T00:30:00Z"
    })
    void datesSetInJanuaryAreRightAcrossDaylightSaving(String field, String typed, Instant meant) {
        instructor.post(page("/edit"), "title", "T", field, typed);
        Schedule schedule = stored().assignment().schedule();
        assertThat(field.equals("dueAt") ? schedule.dueAt() : schedule.opensAt())
                .isEqualTo(meant);
        assertThat(instructor.get(page("/edit")).html().getElementById(field).val())
                .isEqualTo(typed);
    }

    @ParameterizedTest
    @CsvSource({
        "dueAt, 2027-03-28T02:30, does not exist in Europe/Berlin",
        "dueAt, next week, Please enter a date",
        "lateUntil, 2027-03-28T12:00, needs a due date",
        "marking.tries, 2.5, whole number",
        "marking.penalty, 101, from 0 to 100",
        "marking.rules.followThrough, lots, from 0 to 100"
    })
    void aFaultIsNamedAtItsFieldAndNothingIsLostOrSaved(String field, String typed, String cause) {
        Reply reply = instructor.post(page("/edit"), "title", "Typed <title>", field, typed);
        assertThat(reply.html().getElementById(field + "-notes").text()).contains(cause);
        assertThat(reply.html().getElementsByAttributeValue("name", field).val())
                .isEqualTo(typed);
        assertThat(reply.html().getElementById("title").val()).isEqualTo("Typed <title>");
        assertThat(stored()).isEqualTo(plan);
    }

    @Test
    void aDayOfLatenessEndsAtTheSameHourWhenTheClocksChange() {
        Instant due = Instant.parse("2027-03-27T22:59:00Z");
        AssignmentPlan late = coursework.publish(
                course,
                AssignmentKind.HOMEWORK,
                Schedule.dueAt(due),
                new MarkingSettings(
                        "{}", "{}", null, 0, 0.25, true, MarkingVersion.newest().number()),
                1);
        Deadlines deadlines = late.deadlines(null);
        assertThat(Stream.of(0, 1, 23 * 60, 23 * 60 + 1, 30 * 24 * 60)
                        .map(minutes -> late.creditAt(due.plus(Duration.ofMinutes(minutes)), deadlines)))
                .containsExactly(1.0, 0.75, 0.75, 0.5, 0.0);
    }

    @Test
    void theNearestRuleWins() {
        instructor.post(
                course.path("/assignments/rules"),
                "tolerance",
                "figures",
                "digits",
                3,
                "closePercent",
                "7,5",
                "followThrough",
                10);
        instructor.post(page("/edit"), "title", "T", "marking.rules.followThrough", "57 %");
        editTask(
                "marking.points",
                "12,5",
                "marking.rules.tolerance",
                "band",
                "marking.rules.percent",
                2,
                "marking.steps[0].step",
                "X_1",
                "marking.steps[0].rules.tolerance",
                "band",
                "marking.steps[0].rules.absolute",
                "1/3",
                "marking.steps[0].rules.closePercent",
                0);

        Task task = stored().tasks().get(0);
        Exercise exercise = coursework.exercise(coursework.start(course, plan), task);
        Rules rules = stored().rulesOf(task);
        assertThat(task.points()).isEqualTo(12.5);
        assertThat(rules.inForce(exercise.step("delta_1_1").orElseThrow()))
                .isEqualTo(new Rules.InForce(Tolerance.parse("2%"), new CloseBand(7.5, 0.5), 0.57));
        assertThat(rules.inForce(exercise.step("X_1").orElseThrow()))
                .isEqualTo(new Rules.InForce(Tolerance.parse("0.333333333333"), CloseBand.NONE, 0.57));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "exact", "0%", "2%", "0.5", "2% or 0.5", "3 figures", "0 decimals"})
    void rulesComeBackFromTheirFormUnchanged(String tolerance) {
        Rules rules = new Rules(Tolerance.parse(tolerance), new CloseBand(5, 0.07), 0.29, Map.of());
        RulesForm form = RulesForm.of(rules);
        Errors errors = new BeanPropertyBindingResult(form, "form");
        assertThat(form.read(new FormFields(errors, ""))).isEqualTo(rules);
        assertThat(errors.getAllErrors()).isEmpty();
    }

    @Test
    void onceAStudentHasStartedNothingChangesTheirProblemOrTheirPoints() {
        Attempt attempt = coursework.start(course, plan);
        List<IssuedProblem> issued = attempts.problems(attempt.id());
        Task task = plan.tasks().get(0);
        instructor.follow(instructor.post(course.path("/assignments/rules"), "tolerance", "exact"));
        for (Reply refused : List.of(
                editTask("marking.points", 99),
                instructor.post(page("/edit"), "title", "T", "marking.tries", 9),
                instructor.post(page("/edit"), "title", "T", "then", "remove " + task.id()),
                instructor.post(page("/edit"), "title", "T", "then", "withdraw"),
                instructor.follow(instructor.post(page("/delete"))))) {
            assertThat(refused.text()).contains("A student has started");
        }
        assertThat(stored().assignment().marking()).isEqualTo(plan.assignment().marking());
        assertThat(stored().tasks()).containsExactly(task);

        instructor.post(page("/tasks/" + task.id()), "family", "force-truss", "level", 2, "prescribed", true);
        assertThat(stored().tasks().get(0).source()).isEqualTo(new TaskSource("force-truss", 2, true));
        assertThat(attempts.problems(attempt.id())).isEqualTo(issued);
        assertThat(coursework.exercise(attempt, stored().tasks().get(0)).step("redundants"))
                .isPresent();
    }

    @Test
    void aMovedDueDateReachesOpenAttemptsButCannotBePutInThePast() {
        Attempt attempt = coursework.start(course, plan);
        assertThat(instructor
                        .post(page("/edit"), "title", "T", "dueAt", "2026-01-20T12:00")
                        .text())
                .contains("lies in the past");
        instructor.post(page("/edit"), "title", "T", "dueAt", "2027-01-20T12:00");
        assertThat(attempts.find(attempt.id()).orElseThrow().deadline()).isEqualTo("2027-01-20T11:00:00Z");
    }

    @Test
    void aGivenPrimarySystemIsNoStep() {
        editTask("prescribed", true);
        Visitor student = visitor(course.student());
        Reply sheet = student.follow(student.post(page("")));
        assertThat(sheet.html().select(".step").eachAttr("data-step"))
                .contains("delta_1_1")
                .doesNotContain("redundants", "delta_2_2");
    }

    @Test
    void aTrialIsMarkedButLeavesNoResultAndFreezesNothing() {
        clock.set(Coursework.DUE.plus(Duration.ofDays(1)));
        String sheet = instructor.post(page("")).location();
        String overview = sheet.replace("/tasks/1", "");
        instructor.post(sheet, "degree", "1", "page-then", "check");
        assertThat(instructor
                        .follow(instructor.post(overview + "/hand-in"))
                        .html()
                        .select("#total")
                        .text())
                .matches("0\\.\\d+ of 10 points");
        assertThat(attempts.findTrial(plan.id(), course.instructor().id())
                        .orElseThrow()
                        .points())
                .isNull();
        assertThat(attempts.ofAssignment(plan.id())).isEmpty();
        assertThat(visitor(course.tutor()).get(overview).status()).isEqualTo(404);
        assertThat(instructor.follow(instructor.post(page("/delete"))).text()).contains("has been deleted");
    }

    @Test
    void studentsSeeNoDraftAndAnEmptyOneIsNotPublished() {
        String editor =
                instructor.post(course.path("/assignments"), "kind", "HOMEWORK").location();
        assertThat(instructor
                        .follow(instructor.post(editor, "title", "Unpublished", "then", "publish"))
                        .text())
                .contains("Add a task before");
        Visitor student = visitor(course.student());
        assertThat(student.get(course.path("/assignments")).text()).doesNotContain("Unpublished");
        assertThat(student.get(editor.replace("/edit", "")).status()).isEqualTo(404);
        assertThat(student.post(editor.replace("/edit", "")).status()).isEqualTo(404);
    }

    @Test
    void aTutorWhoOpensAPaperExamFindsItsMarking() {
        plan = coursework.publish(
                course,
                AssignmentKind.PAPER,
                Schedule.OPEN,
                MarkingSettings.plain(MarkingVersion.newest().number()),
                1);
        Visitor tutor = visitor(course.tutor());
        for (String address : List.of(course.path("/assignments"), page(""))) {
            assertThat(tutor.get(address).html().select("a").eachAttr("href")).contains(page("/paper/sheets"));
        }
        assertThat(tutor.get(page("/paper/sheets")).status()).isEqualTo(200);
    }
}
